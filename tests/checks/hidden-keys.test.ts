import { describe, expect, onTestFinished, test } from "vitest";
import { OPTIONS, projectWith, VERSIONS } from "../compiler/support";
import { applyFix, createProject, FROM, IMPORT_ALL, lint, need } from "../eslint/support";
import { describeCases } from "./support";

const rule = "no-hidden-key";
const PRELUDE = `${IMPORT_ALL} import { ifDefined } from ${FROM};
interface Job { cpu?: number; team?: string; owner?: string; maxRetries?: number; "x-trace"?: string; limits?: { memory?: number; disk?: number } }
type Part = { type: "text"; text?: string } | { type: "image"; url?: string };
declare const who: string | undefined, c: boolean, loose: any, names: string[], base: Job;
declare function start(job: Job): void; declare function startAll(jobs: Job[]): void; declare function send(part: Part): void;
declare function audit(entry: { cpu?: number; ownr?: string }): void; declare function log(fields: Record<string, unknown>): void;
declare function bounded<T extends Job>(job: T): void; declare function prune<T extends Record<string, unknown>>(value: T): T; declare function memo<T>(make: () => T): T;
declare function either(job: Job): void; declare function either(job: { cpu?: number; ownr?: string }): void;
declare const Card: (props: Job) => null, Plain: (props: { cpu?: number }) => null, plain: (job: { cpu?: number }) => void; interface Maker { make(): Job }
declare namespace Prisma { type SelectSubset<T, U> = { [key in keyof T]: key extends keyof U ? T[key] : never } }
interface Query { where?: Job; select?: Job } declare function find<T extends Query>(query: Prisma.SelectSubset<T, Query>): T["select"];`;

const CHOICES = [
  "const Tag = c ? Plain : Card; <Tag cpu={1} {...(who && { team: who, «colour»: 1 })} />",
  "const Tag = c ? Card : Plain; <Tag cpu={1} {...(who && { team: who })} />",
  "let Tag = Plain; if (c) Tag = Card; <Tag cpu={1} {...(who && { team: who })} />",
  "const Tag = [Plain, Card][names.length]; <Tag cpu={1} {...(who && { team: who })} />",
  "const Tag = memo(() => (c ? Plain : Card)); <Tag cpu={1} {...(who && { team: who })} />",
  "function pick() { if (c) return Plain; return Card; } const Tag = pick(); <Tag cpu={1} {...(who && { team: who })} />",
  "(c ? plain : start)({ cpu: 1, ...(who && { team: who, «colour»: 1 }) })",
  "const run = c ? plain : start; run({ cpu: 1, ...(who && { team: who }) })",
  "const a = { run: plain }, b = { run: start }; const it = c ? a : b; it.run({ cpu: 1, ...(who && { team: who }) })",
  "const Tag = Plain; <Tag cpu={1} {...(who && { «team»: who })} />",
];

const CASES = {
  "in a conditional spread": [
    "start({ cpu: 1, ...(who && { team: who, «ownr»: who }) })",
    "start({ cpu: 1, ...(c ? { «colour»: 1 } : { «ownr»: who, team: who }) })",
    "start({ cpu: 1, ...(c ? {} : who ? { «'x-trce'»: who } : null) })",
    "start({ cpu: 1, ...(c && { team: who, ...(who && { «ownr»: who }) }) })",
    "start({ cpu: 1, ...(c && { «run»() {} }) })",
    "start({ limits: { memory: 1, ...(c && { «dsk»: 1 }) } })",
    "start({ cpu: 1, ...when(c, { team: who, «colour»: 1 }) })",
    "const more = c ? { «colour»: 1 } : {}; start({ cpu: 1, ...more })",
    "const more = { team: who, «colour»: 1 }; start({ cpu: 1, ...(c && more) })",
    "send({ type: 'text', ...(who && { «url»: who }) }); send({ type: 'image', ...(who && { url: who }) })",
    "start({ cpu: 1, ...(loose && { «colour»: 1 }) })",
    "log({ cpu: 1, ...(c && { «colour»: 1 }) } satisfies Job)",
    "find({ where: { cpu: 1, ...(c && { «colour»: 1 }) } })",
    "start({ cpu: 1, ...(c && { [names[0]]: 1, ['team']: who, [«'colour'»]: 1 }) })",
  ],
  "in JSX": [
    "<Card cpu={1} {...(who && { team: who, «ownr»: who, key: who })} />",
    "<a href='/' {...(c && { «colour»: 'red', 'data-id': 1, 'aria-busy': true, «'aria-labl'»: 'a', ref: null })} />",
    "const props = { cpu: 1, ...(c && { «colour»: 1, 'data-id': 1 }) }; <Card {...props} />",
    "<Card limits={{ memory: 1, ...(c && { «cores»: 1 }) }} />",
    "const Tag = loose as React.ElementType; <Tag {...(c && { colour: 1 })} />",
    "const Tag = c ? 'a' : 'button'; <Tag {...(c && { href: '/', type: 'button', «colour»: 1 })} />",
    "<Card {...compact({ cpu: 1, «colour»: who })} />",
  ],
  "with the macros": [
    "start(compact({ cpu: 1, «colour»: who }))",
    "start(compact.truthy({ cpu: 1, limits: { memory: 1, «dsk»: 1, cores: 1 } }))",
    "start({ cpu: 1, ...compact({ «ownr»: who }) })",
    "startAll(compact([{ cpu: 1, «colour»: who ?? absent }]))",
    "const job = { cpu: 1, «colour»: who ?? absent, team: who ?? absent }; start(job)",
    "const job = { cpu: 1, «colour»: c ? ifDefined(who) : 'red' }; start(job)",
    "const job = { cpu: 1, «ownr»: 'me', extra: 1, team: ifDefined(who) }; start(job)",
    "partialCall(start, { cpu: 1, ...(c && { «colour»: 1 }) })",
    "partialCall(start({ cpu: 1, ...(c && { «colour»: 1 }) }))",
  ],
  "on its way to the target": [
    "const job = { cpu: 1, ...(who && { «ownr»: who }) }; start(job)",
    "const job = { cpu: 1, ...(c && { «colour»: 1 }) }; const copy = { ...job }; start(c ? copy : base); job.cpu",
    "const { job } = [{ job: { cpu: 1, ...(c && { «colour»: 1 }) } }][0]; start(job)",
    "startAll(names.map((team) => ({ team, ...(c && { «colour»: 1 }) })))",
    "startAll(names.flatMap((team) => [{ team, ...(c && { «colour»: 1 }) }]).filter(Boolean))",
    "names.map((team) => ({ team, ...(c && { «colour»: 1 }) })).forEach((job) => start(job))",
    "startAll(await Promise.all(names.map(async (team) => ({ team, ...(c && { «ownr»: who }) }))))",
    "memo<Job>(() => ({ cpu: 1, ...(c && { «colour»: 1 }) }))",
    "async function make(): Promise<Job | Part> { return { cpu: 1, ...(c && { «colour»: 1, team: who }) }; }",
    "const tags: { cpu?: number; [name: `x-${string}`]: 1 } = { cpu: 1, ...(c && { 'x-a': 1, «colour»: 1 }) } as const",
    "names.map((team) => ({ team, ...(c && { «ownr»: who }) })).forEach(start)",
    "start(memo(() => ({ cpu: 1, ...(c && { «colour»: 1 }) })))",
    "function make(): Job { return { cpu: 1, ...(c && { «colour»: 1 }) }; }",
    "async function make() { return { cpu: 1, ...(c && { «colour»: 1 }) }; } start(await make())",
    "const make: () => Promise<Job> = async () => ({ cpu: 1, ...(c && { «colour»: 1 }) })",
    "function* make(): Generator<Job> { yield { cpu: 1, ...(c && { «colour»: 1 }) }; }",
    "class A { private make() { return { cpu: 1, ...(c && { «colour»: 1 }) }; } run() { start(this.make()); } }",
    "const jobs = []; jobs.push({ cpu: 1, ...(c && { «ownr»: who }) }); startAll(jobs)",
    "const jobs: Job[] = []; jobs.push(...jobs, { cpu: 1, ...(c && { «colour»: 1 }) })",
    "let job; job = { cpu: 1, ...(c && { «ownr»: who }) }; start(job)",
  ],
  "but not when other code wants it": [
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); job.ownr",
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); const { ownr } = job",
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); 'ownr' in job",
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); job[who as 'cpu']",
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); audit(job)",
    "const job = { cpu: 1, ...(who && { ownr: who }) }; start(job); log(job)",
    "const jobs = names.map((team) => ({ team, ...(c && { ownr: who }) })); startAll(jobs); jobs.some((it) => it.ownr)",
    "either({ cpu: 1, ...(who && { ownr: who }) })",
    "const job = { cpu: 1, ...(who && { ownr: who }) }",
    "JSON.stringify({ cpu: 1, ...(who && { ownr: who }) })",
    "const job: Job | Record<string, unknown> = { cpu: 1, ...(who && { ownr: who }) }",
    "const job: Object = { ...(who && { ownr: who }) }",
    "const job = { cpu: 1, extra: { ...(who && { ownr: who }) } }; start(job)",
    "const job = { cpu: 1, ownr: who }; start(job)",
  ],
  "nor when one of the functions or components that it may go to declares it": CHOICES,
  "and only for a slip where an extra key may be meant": [
    "start({ cpu: 1, ...(c && { colour: 1, «ownr»: who }) } as Job)",
    "start(prune({ cpu: 1, ...(c && { colour: 1, «ownr»: who }) }))",
    "bounded({ cpu: 1, ...(c && { colour: 1, «max_retries»: 1 }) })",
    "const job = { cpu: 1, ...(c && { colour: 1, «ownr»: who }) }; start(job); type Own = typeof job",
    "const job = { cpu: 1, ...(c && { colour: 1, «ownr»: who }) }; start(job); JSON.stringify(job)",
    "class A implements Maker { make() { return { cpu: 1, ...(c && { colour: 1, «ownr»: who }) }; } }",
  ],
};
const lineOf = (code) => `async () => { ${code} };`;
const source = `${PRELUDE}\n${Object.values(CASES).flat().map(lineOf).join("\n").replace(/[«»]/g, "")}`;
const wrap = (code) => `${PRELUDE}\n${lineOf(code)}`;

describeCases("hidden keys", { rule, wrap, cases: CASES });
describeCases("hidden keys under exactOptionalPropertyTypes", {
  rule,
  wrap,
  cases: CASES,
  compilerOptions: { exactOptionalPropertyTypes: true },
});
describeCases("hidden keys without strict", { rule, wrap, cases: CHOICES, compilerOptions: { strict: false } });
describeCases("hidden keys under a comment for the compiler", {
  rule,
  compilerOptions: { lib: ["es2022"] },
  extension: "ts",
  wrap: (code) => `${code}\ndeclare const c: boolean; declare function start(job: { cpu?: number }): void;`,
  cases: [
    "start({ ...(c && {\n// @ts-ignore: the types are old\ncolour: 1,\n«size»: 1 }) });",
    "// @ts-expect-error\r\n\r\n// A reason.\r\nstart({ ...(c && { colour: 1 }) });",
    "/* A reason.\n * @ts-ignore */\nstart({ ...(c && { colour: 1 }) });",
    "/* @ts-ignore\n */\nstart({ ...(c && { «colour»: 1 }) });",
    "// It needs no @ts-ignore.\nstart({ ...(c && { «colour»: 1 }) });",
    "// @ts-ignore\nstart({\n...(c && { «colour»: 1 }) });",
    "/* A licence. */\n// @ts-nocheck\n\nstart({ ...(c && { colour: 1 }) });",
    "// @ts-nocheck\n// @ts-check\nstart({ ...(c && { «colour»: 1 }) });",
    "start({});\n// @ts-nocheck\nstart({ ...(c && { «colour»: 1 }) });",
  ],
});

describe("the lint rule", () => {
  const project = createProject();
  const messagesFor = (code) => lint(`${PRELUDE}\n${code}`, { rule, ...project.settings });

  test("tsc lets every case through", () => expect(project.errorsIn(source, "typescript-7")).toEqual([]));

  test("it leaves to tsc what tsc reports", () => {
    const code = "start({ ownr: who ?? absent });\nstart({ ...(c && { limits: { memory: 1, dsk: 1 } }) });";
    expect(messagesFor(code)).toEqual([]);
    const lines = project.errorsIn(`${PRELUDE}\n${code}`, "typescript-7").map(([line]) => line);
    expect(lines).toEqual([1, 2].map((line) => PRELUDE.split("\n").length + line));
  });

  test("a tag of type string declares nothing, and refuses nothing", () =>
    expect(messagesFor("const Tag = names[0]; <Tag {...(c && { href: '/' })} />;")).toEqual([]));

  test.each([
    ["{ ownr: who }", "owner", "{ owner: who }"],
    ["{ ownr }", "owner", "{ owner: ownr }"],
    ["{ taem() {} }", "team", "{ team() {} }"],
    ["{ maxRetry: 1 }", undefined, undefined],
    ["{ max_retrys: 1 }", "maxRetries", "{ maxRetries: 1 }"],
    ["{ xTrace: who }", "x-trace", '{ "x-trace": who }'],
    ["{ owner: who, ownr: who }", undefined, undefined],
  ])("for %s it suggests %s", (before, nearest, after) => {
    const code = (literal) => `const ownr = who; start({ cpu: 1, ...(c && ${literal}) });`;
    const [{ message, suggestions = [] }] = messagesFor(code(before));
    expect(/Did you mean (.*)\?/.exec(message)?.[1]).toBe(nearest);
    expect(suggestions.map(({ fix }) => applyFix(`${PRELUDE}\n${code(before)}`, fix))).toEqual(
      after ? [`${PRELUDE}\n${code(after)}`] : [],
    );
  });

  test("in an exported literal, which other files may read, only a slip counts", () => {
    const found = messagesFor("export const job = { cpu: 1, ...(c && { colour: 1, ownr: who }) }; start(job);");
    expect(found.map(({ message }) => /declare (\w+)/.exec(message)[1])).toEqual(["ownr"]);
  });
});

test("without types it is silent", () => expect(lint(source, { rule, file: "app.tsx" })).toEqual([]));

// Which of these keys tsc notices depends on its version.
test.each(VERSIONS)(
  "a plain key of a Prisma query is reported once, by tsc or by the check, on TypeScript %s",
  (version) => {
    const queries = [
      "find({ where: { cpu: 1, colour: who ?? absent } });",
      "find({ where: { cpu: 1, ownr: 'me', team: who ?? absent } });",
      "find({ where: { ...(c && { limits: { memory: 1, dsk: 1 } }) } });",
      "find({ where: { cpu: 1, ...(c && { colour: 1 }) } });",
    ];
    const text = `${PRELUDE}\n${queries.join("\n")}`;
    const at = projectWith(version, {
      "tsconfig.json": { compilerOptions: { ...OPTIONS, lib: ["es2022"] } },
      "app.ts": text,
    });
    const compiler = need("./dist/compiler").findCompiler(at());
    const program = compiler.open(compiler.readConfig(at("tsconfig.json")));
    onTestFinished(() => program.close());
    const openTypes = () => need("./dist/compiler/types/open").typesIn(program, at("app.ts"), text);
    const subject = need("./dist/checks/check").subjectOf(need("./dist/syntax/parse").parse(text, "app.ts"), {
      openTypes,
    });
    const lines = [
      ...need("./dist/checks/hidden-keys")
        .hiddenKeys.run(subject)
        .map(({ range }) => text.slice(0, range[0]).split("\n").length),
      ...program.errorsIn([at("app.ts")]).map(({ line }) => line),
    ];
    expect(lines.sort()).toEqual(queries.map((_, index) => PRELUDE.split("\n").length + index + 1));
  },
);
