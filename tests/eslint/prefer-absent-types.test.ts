// With types: what is fixed, and the reason that is given for the rest. fix-compiles.test.ts checks the results with tsc.
import { describe, expect, test } from "vitest";
import { applyFix, createProject, fix, IMPORT, lint, need } from "./support";

const rule = "prefer-absent";
const PRELUDE = `${IMPORT}
interface Options { a?: number; k?: string }
declare const s: string | undefined, loose: any, full: { k: string };
declare function use(options: Options): void;
declare namespace Prisma { type SelectSubset<T, U> = { [key in keyof T]: key extends keyof U ? T[key] : never } }
interface Query { data?: Options; select?: Options }
declare function create<T extends Query>(query: Prisma.SelectSubset<T, Query>): T["select"];`;

/** The code, in which `§` is a spread of `k`; then what comes of it without and with exactOptionalPropertyTypes. */
const CASES = [
  ["use({ § })", "fixed"],
  ["use({ ...full, § })", "fixed"],
  ["const v = { § }; use(v); use({ ...v }); JSON.stringify(v)", "fixed"],
  ["const v: Options[] = [1].map(() => ({ § })).filter((item) => item.k)", "fixed", "inferred type"],
  ["const v: Promise<Options> = Promise.resolve(1).then(async () => ({ § }))", "fixed"],
  ["const v = { a: 1, § }; v.a", "fixed"],
  ["const v = { § }; v.k", "fixed", "inferred type"],
  ["class C { private make() { return { § }; } run() { use(this.make()); } }", "fixed"],
  ["const v = { § } as { color?: string }", "fixed"],
  ["const v: { type: 'a'; k?: string } | { type: 'b'; k: number } = { type: 'a', § }", "fixed"],
  ["create({ data: { § } })", "fixed"],
  ["const C = (_: Options) => null; <C {§} />", "fixed"],
  ["const C: any = 'a'; <C {§} />", "fixed"],
  ["const v: Record<string, string | undefined> = { § }", "fixed"],
  ["const v: Record<string, string> = { ...(loose ? { a: '1', § } : {}) }", "fixed"],
  ["JSON.stringify({ ...(loose && { k: 1 }) })", "fixed"],
  ["const v: Record<string, string> = { § }", "index signature", "fixed"],
  ["fetch('/', { headers: { § } })", "index signature", "fixed"],
  ["const v: { k: string } = { ...full, § }", "requires the key", "fixed"],
  ["const v: { a: number } = { a: 1, § }", "does not declare"],
  ["<a {§} />", "does not declare"],
  ["use({ §, ...full })", "written twice"],
  ["use({ ...(loose && { k: 1 }) })", "type any"],
  ["let v = { § }; v = {}", "inferred type"],
  ["class C { make() { return { § }; } }", "inferred type"],
  ["create({ select: { § } })", "inferred type"],
  ["use({ ...(s ? ({ k: s } as Options) : {}) })", "assertion"],
  ["missing({ § })", "cannot be read"],
  ["const v: Missing = { § }", "cannot be read"],
  ["use({ ...(missing && { k: s }) })", "cannot be read"],
];

describe.each([false, true])("exactOptionalPropertyTypes: %s", (isExact) => {
  const { settings } = createProject({ exactOptionalPropertyTypes: isExact });
  const source = `${PRELUDE}\n${CASES.map(([code]) => `() => { ${code.replace("§", "...(s && { k: s })")} };`).join("\n")}`;
  let messages;

  test.each(CASES.map((row, index) => [row[0], (isExact && row[2]) || row[1], PRELUDE.split("\n").length + index + 1]))(
    "%s: %s",
    (_, outcome, line) => {
      messages ??= lint(source, { rule, ...settings });
      expect(messages.filter((message) => message.line === line).map((it) => (it.fix ? "fixed" : it.message))).toEqual([
        expect.stringContaining(outcome),
      ]);
    },
  );
});

describe("what other files can see", () => {
  const [project, other] = [createProject(), createProject()];
  const outputOf = (source) => fix(source, { rule, ...project.settings }).output;
  const make = "function make(s?: string) { return { ...(s && { s }) }; }";

  test.each([`export ${make}`, `${make} export { make };`, `${make} export default make();`])(
    "%s is not fixed",
    (source) => expect(outputOf(source)).toBe(source),
  );

  test("a script is not made a module while another file uses its names", () => {
    const script = "function shared(s?: string): { s?: string } { return { ...(s && { s }) }; }";
    expect(outputOf(script)).toContain("s: s || absent");
    other.write("other.ts", "shared();");
    expect(fix(script, { rule, ...other.settings }).output).toBe(script);
  });
});

test("a checker that throws crashes no rule", () => {
  const { parser } = need("typescript-eslint");
  const program = {
    getCompilerOptions: () => ({}),
    getTypeChecker: () =>
      new Proxy(
        {},
        {
          get: () => () => {
            throw new RangeError("too deep");
          },
        },
      ),
  };
  const parseForESLint = (...args) => {
    const parsed = parser.parseForESLint(...args);
    return { ...parsed, services: { ...parsed.services, program } };
  };
  const source = `import { absent, compact } from "partial-call/partialCall.macro"; f({ ...(a && { a }), b: b ?? absent }, absent); db.delete(compact({ id }));`;
  const messages = lint(source, { file: "app.ts", config: { languageOptions: { parser: { parseForESLint } } } });
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringContaining("cannot be read"),
    expect.stringContaining("out of the filter"),
  ]);
});

describe("what may be a bug", () => {
  const { settings } = createProject();
  const sourceOf = (entry) =>
    `${IMPORT}\ndeclare function use(options: { retries?: number; cache?: boolean; owner?: string }): void;
export const f = (retries?: number, cache?: boolean, owner?: string) => use({ ${entry} });`;

  test.each([
    ["retries", "0"],
    ["cache", "false"],
  ])("a truthiness test of %s keeps its meaning in the fix, and ?? is suggested", (key, value) => {
    const source = sourceOf(`...(${key} ? { ${key} } : {})`);
    const [{ message, fix: edit, suggestions }] = lint(source, { rule, ...settings });
    expect(message).toContain(`also drops ${value}`);
    expect([edit, suggestions[0].fix].map((each) => applyFix(source, each))).toEqual(
      ["||", "??"].map((operator) => sourceOf(`${key}: ${key} ${operator} absent`)),
    );
  });

  test("a string's is not worth a suggestion", () => {
    expect(lint(sourceOf("...(owner && { owner })"), { rule, ...settings })[0].suggestions).toBeUndefined();
  });

  test("an undeclared key opens the message, and gets no fix", () => {
    const [{ message, fix: edit, suggestions }] = lint(sourceOf("...(owner && { ownr: owner })"), {
      rule,
      ...settings,
    });
    expect(message).toMatch(/^The target type does not declare the key ownr.*Did you mean owner\?$/);
    expect([edit, suggestions]).toEqual([undefined, undefined]);
  });
});
