// In each case, the keys that follow a § must be reported, and no others.
import { describe, expect, test } from "vitest";
import { applyFix, createProject, FROM, IMPORT_ALL, lint } from "./support";

const rule = "no-hidden-key";
const PRELUDE = `${IMPORT_ALL} import { ifDefined } from ${FROM};
interface Job { cpu?: number; team?: string; owner?: string; maxRetries?: number; "x-trace"?: string; limits?: { memory?: number; disk?: number } }
type Part = { type: "text"; text?: string } | { type: "image"; url?: string };
declare const who: string | undefined, c: boolean, loose: any, names: string[], base: Job;
declare function start(job: Job): void; declare function startAll(jobs: Job[]): void; declare function send(part: Part): void;
declare function audit(entry: { cpu?: number; ownr?: string }): void; declare function log(fields: Record<string, unknown>): void;
declare function bounded<T extends Job>(job: T): void; declare function prune<T extends Record<string, unknown>>(value: T): T; declare function memo<T>(make: () => T): T;
declare function either(job: Job): void; declare function either(job: { cpu?: number; ownr?: string }): void;
declare const Card: (props: Job) => null; interface Maker { make(): Job }
declare namespace Prisma { type SelectSubset<T, U> = { [key in keyof T]: key extends keyof U ? T[key] : never } }
interface Query { where?: Job; select?: Job } declare function find<T extends Query>(query: Prisma.SelectSubset<T, Query>): T["select"];`;

const CASES = {
  "in a conditional spread": [
    "start({ cpu: 1, ...(who && { team: who, §ownr: who }) })",
    "start({ cpu: 1, ...(c ? { §colour: 1 } : { §ownr: who, team: who }) })",
    "start({ cpu: 1, ...(c ? {} : who ? { §'x-trce': who } : null) })",
    "start({ cpu: 1, ...(c && { team: who, ...(who && { §ownr: who }) }) })",
    "start({ cpu: 1, ...(c && { §run() {} }) })",
    "start({ limits: { memory: 1, ...(c && { §dsk: 1 }) } })",
    "start({ cpu: 1, ...when(c, { team: who, §colour: 1 }) })",
    "const more = c ? { §colour: 1 } : {}; start({ cpu: 1, ...more })",
    "const more = { team: who, §colour: 1 }; start({ cpu: 1, ...(c && more) })",
    "send({ type: 'text', ...(who && { §url: who }) }); send({ type: 'image', ...(who && { url: who }) })",
    "start({ cpu: 1, ...(loose && { §colour: 1 }) })",
    "log({ cpu: 1, ...(c && { §colour: 1 }) } satisfies Job)",
    "find({ where: { cpu: 1, ...(c && { §colour: 1 }) } })",
    "start({ cpu: 1, ...(c && { [names[0]]: 1, ['team']: who, [§'colour']: 1 }) })",
  ],
  "in JSX": [
    "<Card cpu={1} {...(who && { team: who, §ownr: who, key: who })} />",
    "<a href='/' {...(c && { §colour: 'red', 'data-id': 1, 'aria-busy': true, §'aria-labl': 'a', ref: null })} />",
    "const props = { cpu: 1, ...(c && { §colour: 1, 'data-id': 1 }) }; <Card {...props} />",
    "<Card limits={{ memory: 1, ...(c && { §cores: 1 }) }} />",
    "const Tag = loose as React.ElementType; <Tag {...(c && { colour: 1 })} />",
    "const Tag = c ? 'a' : 'button'; <Tag {...(c && { href: '/', type: 'button', §colour: 1 })} />",
    "<Card {...compact({ cpu: 1, §colour: who })} />",
  ],
  "with the macros": [
    "start(compact({ cpu: 1, §colour: who }))",
    "start(compact.truthy({ cpu: 1, limits: { memory: 1, §dsk: 1, cores: 1 } }))",
    "start({ cpu: 1, ...compact({ §ownr: who }) })",
    "find({ where: { cpu: 1, §colour: who ?? absent } })",
    "startAll(compact([{ cpu: 1, §colour: who ?? absent }]))",
    "const job = { cpu: 1, §colour: who ?? absent, team: who ?? absent }; start(job)",
    "const job = { cpu: 1, §colour: c ? ifDefined(who) : 'red' }; start(job)",
    "const job = { cpu: 1, §ownr: 'me', extra: 1, team: ifDefined(who) }; start(job)",
    "partialCall(start, { cpu: 1, ...(c && { §colour: 1 }) })",
    "partialCall(start({ cpu: 1, ...(c && { §colour: 1 }) }))",
  ],
  "on its way to the target": [
    "const job = { cpu: 1, ...(who && { §ownr: who }) }; start(job)",
    "const job = { cpu: 1, ...(c && { §colour: 1 }) }; const copy = { ...job }; start(c ? copy : base); job.cpu",
    "const { job } = [{ job: { cpu: 1, ...(c && { §colour: 1 }) } }][0]; start(job)",
    "startAll(names.map((team) => ({ team, ...(c && { §colour: 1 }) })))",
    "startAll(names.flatMap((team) => [{ team, ...(c && { §colour: 1 }) }]).filter(Boolean))",
    "names.map((team) => ({ team, ...(c && { §colour: 1 }) })).forEach((job) => start(job))",
    "startAll(await Promise.all(names.map(async (team) => ({ team, ...(c && { §ownr: who }) }))))",
    "start(memo(() => ({ cpu: 1, ...(c && { §colour: 1 }) })))",
    "function make(): Job { return { cpu: 1, ...(c && { §colour: 1 }) }; }",
    "async function make() { return { cpu: 1, ...(c && { §colour: 1 }) }; } start(await make())",
    "const make: () => Promise<Job> = async () => ({ cpu: 1, ...(c && { §colour: 1 }) })",
    "function* make(): Generator<Job> { yield { cpu: 1, ...(c && { §colour: 1 }) }; }",
    "class A { private make() { return { cpu: 1, ...(c && { §colour: 1 }) }; } run() { start(this.make()); } }",
    "const jobs = []; jobs.push({ cpu: 1, ...(c && { §ownr: who }) }); startAll(jobs)",
    "const jobs: Job[] = []; jobs.push(...jobs, { cpu: 1, ...(c && { §colour: 1 }) })",
    "let job; job = { cpu: 1, ...(c && { §ownr: who }) }; start(job)",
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
  "and only for a slip where an extra key may be meant": [
    "start({ cpu: 1, ...(c && { colour: 1, §ownr: who }) } as Job)",
    "start(prune({ cpu: 1, ...(c && { colour: 1, §ownr: who }) }))",
    "bounded({ cpu: 1, ...(c && { colour: 1, §max_retries: 1 }) })",
    "const job = { cpu: 1, ...(c && { colour: 1, §ownr: who }) }; start(job); JSON.stringify(job)",
    "class A implements Maker { make() { return { cpu: 1, ...(c && { colour: 1, §ownr: who }) }; } }",
  ],
};
const LINES = Object.values(CASES).flat();
const lineOf = (code) => `async () => { ${code} };`;
const source = `${PRELUDE}\n${LINES.map(lineOf).join("\n").replaceAll("§", "")}`;

describe.each([false, true])("exactOptionalPropertyTypes: %s", (exactOptionalPropertyTypes) => {
  const project = createProject({ exactOptionalPropertyTypes });
  const messagesFor = (code) => lint(`${PRELUDE}\n${code}`, { rule, ...project.settings });
  let messages;

  describe.each(Object.entries(CASES))("%s", (_, cases) => {
    test.each(cases)("%s", (code) => {
      messages ??= lint(source, { rule, ...project.settings });
      const line = PRELUDE.split("\n").length + LINES.indexOf(code) + 1;
      const columns = messages.filter((message) => message.line === line).map(({ column }) => column - 1);
      expect(columns).toEqual([...lineOf(code).matchAll(/§/g)].map(({ index }, count) => index - count));
    });
  });

  if (exactOptionalPropertyTypes) return;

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
