// Chooses generated names, and tracks where each temporary is to be declared.
import type { types as t } from "@babel/core";
import { arrow, call, identifier, sequence, zero } from "./nodes";

/**
 * Code that runs as one activation, and so can share temporaries.
 * - `body`: a function, a static block, a namespace or the file. They are declared with `let`.
 * - `closure`: the function that a `partial` makes. The same, but nothing in it may suspend.
 * - `inline`: parameters and class fields, where no statement can stand. They are an arrow's parameters.
 */
export class Host {
  private readonly declared = new Set<string>();
  private pending: t.Identifier[] = [];
  /** How many expansions are under way in it. */
  open = 0;
  inJudgedSpread = false;
  /** Whether the expansion under way has a shared temporary. */
  isSharing = false;

  constructor(readonly kind: "body" | "closure" | "inline") {}

  add(name: string): void {
    if (this.declared.has(name)) return;
    this.declared.add(name);
    this.pending.push(identifier(name));
  }

  /** The temporaries that were added since the last call. */
  takePending(): t.Identifier[] {
    if (this.kind === "inline") this.declared.clear();
    return this.pending.splice(0);
  }
}

export class Temporaries {
  host = new Host("body");
  /** The names in the outermost expansion under way. The next one may use them again. */
  private readonly live = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly everUsed = new Set<string>();
  private open = 0;
  private readonly scratchName: string;

  constructor(private readonly taken: Set<string>) {
    this.scratchName = this.global("value");
  }

  /** `_hint`, `_hint2`, … A hint that is not a plain ASCII word gives `_item`. */
  private choose(hint: string | undefined, used: ReadonlySet<string>): string {
    const word = /^_*([A-Za-z$][\w$]*)$/.exec(hint ?? "")?.[1] ?? "item";
    for (let count = (this.counts.get(word) ?? 0) + 1; ; count++) {
      const name = count === 1 ? `_${word}` : `_${word}${count}`;
      if (this.taken.has(name) || used.has(name)) continue;
      this.counts.set(word, count);
      return name;
    }
  }

  /** A name that the caller declares, as a parameter. */
  parameter(hint: string | undefined): t.Identifier {
    const name = this.choose(hint, this.live);
    this.live.add(name);
    this.everUsed.add(name);
    return identifier(name);
  }

  temporary(hint: string | undefined): t.Identifier {
    const id = this.parameter(hint);
    this.host.add(id.name);
    return id;
  }

  /** The temporary for a value that is read again straight after its test. One does for all, and compresses best. */
  scratch(): t.Identifier {
    this.host.add(this.scratchName);
    return identifier(this.scratchName);
  }

  /**
   * A temporary that one argument sets and another reads. React Compiler would memoise those apart and lose the
   * value, unless the whole call is in a sequence. So the expansion becomes `(0, call)`.
   */
  shared(hint: string | undefined): t.Identifier {
    this.host.isSharing = true;
    return this.temporary(hint);
  }

  /** A name for the whole file. */
  global(hint: string): string {
    const name = this.choose(hint, this.everUsed);
    this.taken.add(name);
    return name;
  }

  within<T>(host: Host, work: () => T): T {
    const outer = this.host;
    this.host = host;
    const result = work();
    this.host = outer;
    return result;
  }

  /** Runs one expansion. Where no statement can stand, it gives `((temporaries) => expansion)()`. */
  expansion(write: () => t.Expression): t.Expression {
    const { host } = this;
    this.open++;
    host.open++;
    const wasSharing = host.isSharing;
    host.isSharing = false;
    const written = write();
    const result = host.isSharing && written.type !== "SequenceExpression" ? sequence([zero()], written) : written;
    host.isSharing = wasSharing;
    if (--this.open === 0) {
      this.live.clear();
      this.counts.clear();
    }
    const parameters = --host.open === 0 && host.kind === "inline" ? host.takePending() : [];
    return parameters.length === 0 ? result : call(arrow(parameters, undefined, result), []);
  }
}
