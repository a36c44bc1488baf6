// Questions for the compiler, which as a process answers only with errors. They are put into the first run, in the shadow.
import type { Edit, Note } from "../../rewrite";
import type { Candidate } from "./candidates";
import type { Diagnostic } from "./compiler";
import type { Version } from "./problems";

/**
 * An error in any file whose types are checked. It stays silent in unchecked JavaScript, under `@ts-nocheck`, and when the
 * compiler stops early for a fault in the syntax or the options.
 */
const CANARY = '\n;"".partialCallProbe;\n';

/**
 * Its result has no properties if the value may be missing and may also be `0` or `false`, and the error then says which.
 * A value that cannot be missing is plainly tested for just that.
 */
const DROPS =
  "(null! as <T>(value: T) => unknown extends T ? any : [T] extends [{}] ? any" +
  " : 0 extends Extract<T, number> ? 'drops 0' : false extends Extract<T, boolean> ? 'drops false' : any)";

const notesOf = ({ plan }: Candidate): Note[] => plan.sites.flatMap((site) => site.notes);

/** The original, with a canary at its end and a question before each value that is tested for truthiness. */
export function withProbes(candidate: Candidate): Version {
  const { source, parsed } = candidate;
  const script = parsed.scripts?.at(-1);
  const end = script ? script.start + script.code.length : source.text.length;
  const isTypeScript = parsed.scripts?.every((it) => it.language.startsWith("ts")) ?? /\.[cm]?tsx?$/.test(source.file);
  const insert = (at: number, text: string): Edit => ({ range: [at, at], text });
  const edits = (isTypeScript ? notesOf(candidate) : [])
    .flatMap(({ range }, index) => [
      insert(range[0], `(${DROPS}(${source.text.slice(...range)}).partialCallProbe${index}, `),
      insert(range[1], ")"),
    ])
    .concat(insert(end, CANARY))
    .toSorted((a, b) => a.range[0] - b.range[0]);
  const parts = edits.map(({ range, text }, index) => source.text.slice(edits[index - 1]?.range[0], range[0]) + text);
  return { text: parts.join("") + source.text.slice(end), edits };
}

export function isProbe({ message }: Diagnostic): boolean {
  return message.includes("'partialCallProbe");
}

/** The note that a probe asked about, and the value that its test drops. Nothing for the canary. */
export function answerOf({ message }: Diagnostic, candidate: Candidate): [Note, string] | undefined {
  const [, index, value] = /'partialCallProbe(\d+)' does not exist on type '"drops (0|false)"'/.exec(message) ?? [];
  return value ? [notesOf(candidate)[Number(index)]!, value] : undefined;
}
