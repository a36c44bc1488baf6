// The formatted text of each version. A text is formatted once, however many checkers ask.
import { formatEdits, type FormattedEdit } from "../shared/format";
import { count } from "../shared/output";
import type { Hearing } from "./checker";
import type { Versions } from "./problems";

export class Formatting {
  private readonly known = new Map<string, { plain: string; edit: FormattedEdit }>();
  /** The files that the formatter would break. */
  private readonly refused = new Set<string>();

  constructor(private readonly hearing: Hearing) {}

  async editsOf(versions: Versions): Promise<FormattedEdit[]> {
    const { candidates, progress } = this.hearing;
    const plain = [...versions].map(([file, { text }]) => ({ file, source: candidates.get(file)!.source, text }));
    const fresh = plain.filter(({ file, text }) => this.known.get(file)?.plain !== text);
    if (fresh.length > 0) progress.step(`Formatting ${count(fresh.length, "file")}`);
    for (const [index, edit] of (await formatEdits(fresh)).entries())
      this.known.set(edit.file, { plain: fresh[index]!.text, edit });
    return plain.map((edit) =>
      this.refused.has(edit.file)
        ? { ...edit, notFormatted: "that would break a type check" }
        : this.known.get(edit.file)!.edit,
    );
  }

  /** Leaves these files as the rewriter wrote them. */
  refuse(files: readonly string[]): void {
    for (const file of files) {
      const known = this.known.get(file);
      if (known && known.edit.text !== known.plain) this.refused.add(file);
    }
  }

  isRefused(file: string): boolean {
    return this.refused.has(file);
  }
}
