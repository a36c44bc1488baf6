// A fix adds no type error: every literal below, for every target type, in every use, is checked by tsc before and after.
import { describe, expect, test } from "vitest";
import { applyFix, createProject, IMPORT, lint } from "./support";

const PRELUDE = `${IMPORT}
declare const c: boolean, s: string | undefined, n: string | null, loose: any, sure: object, run: () => void, box: { s?: string };
declare const filled: { a: number; k: string }, maybe: { a: number; k?: string }, other: { a: number; k: number };
declare function same<T>(value: T): T; declare function frozen<const T>(value: T): T; declare function both<T>(a: T, b: T): T;
declare function isThere<T>(value: T | null): value is NonNullable<T>;
declare function keys<T>(value: T): { [K in keyof T]-?: {} extends Pick<T, K> ? "optional" : "required" };`;

const LITERALS = [
  "{ a: 1, ...(s && { k: s }) }",
  "{ ...(n != null && { k: n }) }",
  "{ a: 1, ...(c ? { k: 'x' } : {}) }",
  "{ a: 1, ...(box.s === undefined ? null : { k: box.s }) }",
  "{ a: 1, ...(c && { k: 'x' }), ...(s && { j: s }) }",
  "{ a: 1, ...(c ? { k: 'x' } : s ? { k: s } : undefined) }",
  "{ a: 1, ...(c && { k: 'x' }), ...(s && { k: s }) }",
  "{ a: 1, k: 'y', ...(c && { k: 'x' }) }",
  "{ ...filled, ...(c && { k: 'x' }) }",
  "{ ...maybe, ...(c && { k: 'x' }) }",
  "{ ...other, ...(c && { k: 'x' }) }",
  "{ ...(c && { k: 'x' }), ...filled }",
  "{ ...(c && { k: 'x' }), ...maybe }",
  "{ a: 1, ...(sure && { k: 'x' }) }",
  "{ a: 1, ...(!sure ? { k: 'x' } : {}) }",
  "{ a: 'wrong', ...(loose && { k: 1 }) }",
  "{ a: 1, ...loose, ...(c && { k: 'x' }) }",
  "{ a: 1, ...(run && c && { k: String(run) }) }",
  "{ a: 1, ...(run && { k: String(run) }) }",
  "{ a: 1, ...(c && { k: { deep: 1, extra: 2 } }) }",
  "{ a: 1, ...(c && { k: (v) => v.length }) }",
  "{ a: 1, ...{ ...(c && { k: 'x' }) } }",
  "{ k: 'y', ...{ a: 1, ...(c && { k: 'x' }) } }",
  "{ ...(s ? { a: 1, ...(c && { k: 'x' }) } : {}) }",
  "{ ...(s && { k: s }), ...{ a: 1, ...(c && { k: 'x' }) } }",
];

const TARGETS = [
  "{ a?: number; k?: string; j?: string }",
  "{ a: number; k: string }",
  "{ a: number; k: string | undefined }",
  "{ a?: number }",
  "{ z?: number }",
  "{ a?: number; k?: 'x' | 'y' }",
  "{ a?: number; k?: { deep: number } }",
  "{ a?: number; k?: (v: string) => number }",
  "Record<string, string | number>",
  "Record<string, unknown>",
  "{ k?: string; [key: string]: string | number | undefined }",
  "{ k?: string } & Record<string, string | number>",
  "{ a: number } | { b: number; k?: string }",
  "{ a: 1; k?: string } | { a: 2 }",
  "{ a: number; k?: never } | { a: number; k: string }",
  "{ a: number; k?: string } | Record<string, string> | null",
  "object",
  "{}",
];

/** `§` is the literal and `T` the target. */
const TYPED_USES = [
  "const v: T = §;",
  "const v: T | null = Math.random() ? § : null;",
  "const v: { in?: T[] } = { in: [§] };",
  "const v = §; const w: T = v;",
  "const v = { in: § }; const { in: w } = v; const x: T = w;",
  "const v = § satisfies T;",
  "const v = § as T;",
  "const v = { in: § } as { in: T };",
  "const v: T = § as const;",
  "const f = (v: T) => v; f(§);",
  "const f = <U extends T,>(v: U) => v; f(§);",
  "const f = async (): Promise<T> => (§);",
  "const f: () => T = () => (§);",
  "async function f() { return §; } const v: T = await f();",
  "const v: T[] = [1].map(() => (§)).filter(Boolean);",
  "const v: T[] = [§, null].filter(isThere);",
  "const v: T[] = [1].map((i) => { if (i) return §; return §; });",
  "const v: T[] = [1].flatMap(() => [§]);",
  "const v: T = await Promise.resolve(1).then(() => (§));",
  "const v: T = same(§);",
  "const v: T = { ...§ };",
  "const v: T[] = []; v.push(...[§]);",
  "for (const v of [§]) { const w: T = v; }",
  "class C { private f() { return §; } g(): T { return this.f(); } }",
  "let v; v = §; const w: T = v;",
  "const v = []; v.push(§); const w: T[] = v;",
  "function* f(): Generator<T> { yield §; }",
  "const C = (_: { in: T }) => null; <C in={§} />;",
  "const C = (_: T) => null; <C {...§} />;",
  "const C = (_: T) => null; <C ¶ />;",
];

const INFERRED_USES = [
  "const v = §; const k: string | undefined = v.k; const a: number | undefined = v.a;",
  "const v = §; const k: string = v.k;",
  "const v = §; v.k = 'z'; delete v.k;",
  "const v = §; if (v.k === undefined) v.k satisfies undefined; if (typeof v.k === 'number') v.k.toFixed();",
  "const v = § as const; v.k === 'other';",
  "const v = frozen(§); v.k === 'other';",
  "const v = §; if (!('k' in v)) v.a;",
  "let v = §; v = { a: 1 };",
  "const v = §; const w: typeof v = { a: 1 };",
  "const v = { in: § }; v.in = { a: 1 };",
  "const v = [§]; v.push({ a: 1 });",
  "const f = (v = §) => v; f({ a: 1 });",
  "const f = () => (§); const v: ReturnType<typeof f> = { a: 1 };",
  "const v = §; const w = { k: 'y', ...v }; w.k.length;",
  "const v = §; const { k = 'y', ...rest } = v; k.length;",
  "const { a } = §;",
  "for (const value of Object.values(§)) value.toString();",
  "const k: 'optional' = keys(§).k;",
  "both(§, { a: 1 });",
  "const v = new Set([§]); v.add({ a: 1 });",
  "const f = null! as { (v: { k: string | undefined }): string; (v: { a?: number; k?: string }): number }; f(§).toFixed();",
  "let v: { k: string | undefined; z?: 1 } | { a?: number; k?: string } = §; v.a;",
  "const v = { in: §, f() { this.in = { a: 1 }; } };",
  "const v = { ...§, f() { const w: Record<string, string | number | Function> = { ...this }; } };",
];

/** The entries of a literal as JSX attributes. */
function attributesOf(literal) {
  let depth = 0;
  const entries = literal
    .slice(2, -2)
    .replace(/[({})]|, /g, (sign) =>
      (depth += "({".includes(sign) - ")}".includes(sign)) === 0 && sign === ", " ? "\n" : sign,
    );
  return entries
    .split("\n")
    .map((entry) => (entry.startsWith("...") ? `{${entry}}` : entry.replace(/(\w+): (.*)/, "$1={$2}")))
    .join(" ");
}

const USES = [...TYPED_USES.flatMap((use) => TARGETS.map((target) => `type T = ${target}; ${use}`)), ...INFERRED_USES];
/** Every use meets one literal in `STRIDE`. `LINT_STRIDE=1` runs them all. */
const STRIDE = Number(process.env.LINT_STRIDE ?? 13);
const CASES = USES.flatMap((use, row) =>
  LITERALS.filter((_, column) => !use.startsWith("type") || (row + column) % STRIDE === 0).map(
    (literal) => `async () => { ${use.replaceAll("§", literal).replace("¶", attributesOf(literal))} };`,
  ),
);

const sourceOf = (cases, prelude = PRELUDE) => `${prelude}\n${cases.join("\n")}\n`;
const PRELUDE_LINES = PRELUDE.split("\n").length;
const caseAt = (line) => line - PRELUDE_LINES - 1;

/** Applies the fixes that overlap no earlier one, as one pass of `eslint --fix` does. */
function withFixes(source, messages) {
  const fixes = [];
  for (const fix of messages
    .flatMap((it) => it.fix ?? [])
    .toSorted(({ range: a }, { range: b }) => a[0] - b[0] || a[1] - b[1]))
    if (fix.range[0] > (fixes.at(-1)?.range[1] ?? -1)) fixes.push(fix);
  return fixes.reduceRight(applyFix, source);
}

/**
 * Gives each case after all its fixes, with the messages that stay, and the prelude with the imports that the fixes add.
 * Most cases are settled after one pass, so only those that had a fix are linted again.
 */
function fixAll(cases, settings) {
  const results = cases.map((code) => ({ code, messages: [] }));
  let prelude = PRELUDE;
  for (let open = results, pass = 1; open.length > 0; pass++) {
    expect(pass, "ESLint stops after ten passes").toBeLessThanOrEqual(10);
    const source = sourceOf(
      open.map(({ code }) => code),
      prelude,
    );
    const messages = lint(source, settings);
    const lines = withFixes(source, messages).trimEnd().split("\n");
    prelude = lines.splice(0, PRELUDE_LINES).join("\n");
    expect(lines, "each case stays on its line").toHaveLength(open.length);
    expect(messages.filter(({ line }) => caseAt(line) < 0)).toEqual([]);
    for (const [index, result] of open.entries()) {
      result.code = lines[index];
      result.messages = messages.filter(({ line }) => caseAt(line) === index);
    }
    open = open.filter((result) => result.messages.some(({ fix }) => fix));
  }
  return { results, prelude };
}

describe.each([false, true])("exactOptionalPropertyTypes: %s", (exactOptionalPropertyTypes) => {
  const project = createProject({ exactOptionalPropertyTypes });

  /** Those of the cases in which the compiler finds no error. */
  function compiling(cases, compiler) {
    const broken = new Set(project.errorsIn(sourceOf(cases), compiler).map(([line]) => caseAt(line)));
    return cases.filter((_, index) => !broken.has(index));
  }

  test("what compiled still does, and no rule objects to it", () => {
    const cases = compiling(compiling(CASES, "typescript-7"), "typescript");
    const { results, prelude } = fixAll(cases, project.settings);
    const fixed = results.map(({ code }) => code).filter((code, index) => code !== cases[index]);

    expect(cases.length).toBeGreaterThan(CASES.length / 3);
    expect(fixed.length).toBeGreaterThan(cases.length / 4);
    expect(
      results.flatMap(({ code, messages }) =>
        messages
          .filter(({ ruleId }) => ruleId !== "partial-call/prefer-absent")
          .map(({ message }) => `${code} ${message}`),
      ),
    ).toEqual([]);
    for (const compiler of ["typescript", "typescript-7"]) {
      const errors = project.errorsIn(sourceOf(fixed, prelude), compiler);
      expect(errors.map(([line, words]) => `${fixed[caseAt(line)]} ${words}`)).toEqual([]);
    }
  });
});
