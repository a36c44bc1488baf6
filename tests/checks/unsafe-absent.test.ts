import { expect, test } from "vitest";
import { createProject, FROM, IMPORT_ALL, lint } from "../eslint/support";
import { describeCases } from "./support";

const PRELUDE = `${IMPORT_ALL} import { ifDefined } from ${FROM};
interface Options { host: string; port?: number }
declare const host: string | null, port: number | null, c: boolean, defaults: Options, some: Partial<Options>, loose: any;
declare function connect(options: Options): void; declare function greet(name: string, greeting?: string): void; declare function join(...parts: string[]): void;
declare function bounded<T extends Options>(options: T): T; declare function either(options: Options | { path: string; host?: string }): void;
declare const Server: (props: Options) => null; declare class Pool { constructor(size: number, name?: string) }
declare const maybe: string | undefined; declare function pair<Key extends string>(keys: Key[], values: Record<Key, string>): void;
declare class Rows<Row> { match<Column extends string & keyof Row>(query: Record<Column, Row[Column]>): this; match(query: Record<string, unknown>): this }`;

const CASES = [
  "connect({ host: host ?? «absent», port: port ?? absent });",
  "connect({ host: c ? 'a' : port ? host || «absent» : «absent» });",
  "connect({ ...defaults, host: host ?? absent });",
  "connect({ ...some, host: host ?? «absent» });",
  "connect({ ...defaults, ...{ host: host ?? absent } });",
  "connect({ ...{ host: host ?? «absent» } });",
  "connect({ host: keep(host ?? «absent») });",
  "connect(compact({ host: host ?? «absent», port: port ?? absent }));",
  "const nested: { all: Options[] } = { all: [{ host: host ?? «absent», port: port ?? absent }] };",
  "const later = { host: host ?? «absent», port: port ?? absent }; connect(later);",
  "const unused = { host: host ?? absent };",
  "const make = async (): Promise<Options> => ({ host: host ?? «absent» });",
  "const mapped: Options[] = [1].map(() => ({ host: host ?? «absent» }));",
  "const alike: Options[] = [1].map((i) => { if (i) return { host: 'a', port: port ?? absent }; return { host: 'b', port: port ?? absent }; });",
  "const record: Record<string, string> = { host: host ?? absent };",
  "const keyed: Record<'host', string> = { host: host ?? «absent» };",
  "({ host: host ?? «absent» }) satisfies Options;",
  "bounded({ host: host ?? «absent», port: port ?? absent });",
  "either({ path: '/', host: host ?? absent });",
  "const union: Options | { host: string; path: string } | undefined = { host: host ?? «absent» };",
  "loose({ host: host ?? absent }, host ?? absent);",
  "<Server host={host ?? «absent»} port={port ?? absent} key={host ?? absent} />;",
  "<Server {...defaults} host={host ?? absent} />;",
  "<a href={host ?? absent} />;",
  "greet(host ?? «absent», host ?? absent);",
  "new Pool(port ?? «absent», host ?? absent);",
  "join(host ?? «absent», host ?? absent);",
  "console.log(host ?? absent, 1);",
  "partialCall(greet(host ?? «absent», host ?? absent));",
  "partialCall(greet, host ?? «absent», host ?? absent);",
  "partialCall(connect, { host: host ?? «absent», port: port ?? absent });",
  "partial(greet, host ?? «absent», host ?? absent);",
  "partial(connect, { host: host ?? «absent», port: port ?? absent });",
  "partialCall(greet, named({ name: host ?? «absent», greeting: host ?? absent }));",
  "compact([host ?? absent]);",
  "const key = 'host'; connect({ [key]: host ?? «absent» });",
  "[1].map(() => ({ host: host ?? «absent», port: port ?? absent })).forEach(connect);",
  "connect({ ...defaults, host: ifDefined(maybe) });",
  "const first = { host: host ?? absent }; connect({ ...first, host: 'a' });",
  "const first = { host: host ?? «absent» }; connect({ ...defaults, ...first }); connect(first);",
  "const first = { host: host ?? «absent» }; connect({ ...first, host: «ifDefined»(maybe) });",
  "const first = { ...defaults, host: host ?? absent }; connect({ ...first, host: ifDefined(maybe) });",
  "connect({ host: «ifDefined»(maybe), port: ifDefined(some.port) });",
  "greet(c ? 'you' : «ifDefined»(maybe), ifDefined(maybe));",
  "new Rows<Options>().match({ host: host ?? absent, port: ifDefined(some.port) });",
  "pair(['host'], { host: host ?? «absent» });",
];

/** Reported only under exactOptionalPropertyTypes. Without it, the inferred type admits `undefined`, and tsc checks its uses. */
const EXPORTS = [
  "export const a = { port: port ?? «absent», inner: [{ host: «ifDefined»(maybe) }] };",
  "export function b() { return { port: port ?? «absent» }; }",
  "export const d = async () => [1].map(() => ({ port: port ?? «absent» }));",
  "const e = { port: port ?? «absent» }; export { e };",
  "export default { ...{ port: port ?? «absent» } };",
  "export class F { make() { return { port: port ?? «absent» }; } private own() { return { port: port ?? absent }; } }",
  "export const g = { host: 'a', port: port ?? «absent» } satisfies Options;",
  "export const h = compact({ port: port ?? «absent», host: c ? host : absent });",
  "const own = { port: port ?? «absent» }; type Own = typeof own;",
  "const p = { port: port ?? absent }; export const q = «p.port», r = { n: «p.port» }, s = p.port ?? 80;",
  "const whole = { a: 1, port: port ?? absent }; const { port: taken, ...rest } = whole; export { rest };",
  "for (const it of new Set([{ host: host ?? «absent» }])) connect(it);",
  "export const i: Options = { host: 'a', port: port ?? absent };",
  "export const j = (): Partial<Options> => ({ port: port ?? absent });",
  "export const k = { ...defaults, host: host ?? absent };",
  "export const l = { ...(c && { port: port ?? absent }) };",
  "export const m = { host: c ? maybe : absent };",
  "export const n = JSON.stringify({ port: port ?? absent });",
];

/** Each follows `const o = { host: host ?? absent, port: port ?? absent }`. */
const READS = [
  "«o.port».toFixed();",
  '«o["port"]» * 2; -«o.port»; «o.port» > 80; «o.port»++; «o.port» += 1;',
  "`db:${«o.port»}`;",
  "new Pool(«o.port»);",
  "[1].includes(«o.port»);",
  "greet(«o.host», o.host);",
  "connect({ host: «o.host», port: o.port });",
  "<Server host={«o.host»} />;",
  "const n: number = «o.port», m: number | undefined = o.port;",
  "let n = 1; n = «o.port»;",
  "(): number => «o.port»;",
  "async (): Promise<number> => { return «o.port»; };",
  'const { port: n, host: name = "a" } = o; «n».toFixed(); name.length;',
  "const n = o.port; «n».toFixed(); if (n) n.toFixed();",
  "const { length } = «o.host»;",
  "const { host: «{ length }» } = o;",
  "for (const letter of «o.host»); [...«o.host»];",
  "«o.host»?.length + 1;",
  "(c ? «o.port» : 1).toFixed();",
  "const copy = { ...o }; «copy.port».toFixed();",
  "const copy = { n: o.port }; «copy.n».toFixed();",
  "const record: Record<string, number> = { n: «o.port» };",
  "[o].map((it) => «it.port».toFixed());",
  "const make = async () => o; «(await make()).port».toFixed();",
  "const ports: number[] = [«o.port»], some: (number | undefined)[] = [o.port];",
  "for (const n of [o.port]) «n».toFixed();",
  "function get() { return o.port; } «get()».toFixed(); get()?.toFixed();",
  "const get: () => number = () => «o.port»;",
  "[o].map((it) => it.port).forEach((n) => «n».toFixed());",
  "const ports: number[] = [o].map((it) => «it.port»);",
  "[o].map((it) => it.port).filter(Boolean); [o].some((it) => it.port); [o].forEach((it) => it.port);",
  "«await Promise.resolve(o).then((it) => it.port)» + 1;",
  'const key = c ? "port" : "host"; «o[key]».toString();',
  "class Own { private all = { ...o }; private port = o.port; run() { return «this.all.port» + «this.port»; } }",
  "«Object.assign({}, o).port».toFixed();",
  "«Object.freeze(o).port».toFixed();",
  "let n; n = o.port; n = 1; n.toFixed();",
  'const held = new Map([["a", o]]); «held.get("a")!.port».toFixed(); held.get("a")?.port?.toFixed();',
  "for (const it of new Set([o])) «it.port».toFixed();",
  "[o].sort((a, b) => «a.port» - «b.port»);",
  "[o].reduce((sum, { port: n }) => sum + «n», 0);",
  "function use(given = o) { return «given.port».toFixed(); }",
  "class Own { all; constructor() { this.all = o; } run() { return «this.all.port» + 1; } }",
  "const held = new Set([o]), full = { ...defaults, port: 1, ...some }; (full.port ?? 1).toFixed(); defaults.host.length;",
  "if (o.host) «o.port».toFixed();",
  "o.port?.toFixed(); (o.port ?? 80).toFixed(); o.port!.toFixed(); o.port === 80; typeof o.port; !o.port;",
  "console.log(o.port); String(o.port); Promise.resolve(o.port); <p>{o.port}</p>;",
  "if (o.port) o.port.toFixed();",
  "if (o.port === undefined) return; o.port.toFixed();",
  "o.port && o.port.toFixed(); o.host ? o.host.length : 0;",
  'if ("port" in o) o.port?.toFixed();',
  "const has = o.port !== undefined; if (has) new Pool(o.port ?? 1);",
  "o.port ??= 80; o.port.toFixed();",
  "let n = o.port; if (!n) n = 80; n.toFixed();",
  "const safe: Partial<Options> = o; safe.port?.toFixed();",
  "compact({ n: o.port }).n?.toFixed();",
].map((code) => `async () => { const o = { host: host ?? absent, port: port ?? absent }; ${code} };`);

const rule = "no-unsafe-absent";
const wrap = (code) => `${PRELUDE}\n${code}`;
const unmarked = (code) => code.replace(/[«»]/g, "");
const FILLED = "const row = { ...defaults, host: ifDefined(maybe) }; row.host.length;";

describeCases("absent under exactOptionalPropertyTypes", {
  rule,
  wrap,
  cases: { "is required": CASES, "is exported": EXPORTS, "is read": [...READS, FILLED] },
  compilerOptions: { exactOptionalPropertyTypes: true },
});
describeCases("absent", { rule, wrap, cases: [...CASES, ...EXPORTS.map(unmarked), unmarked(READS[0])] });

const exact = createProject({ exactOptionalPropertyTypes: true });
const blocks = CASES.map((code) => `{ ${code} }`);

test("tsc lets every case through under exactOptionalPropertyTypes", () =>
  expect(exact.errorsIn(unmarked(wrap([...blocks, ...EXPORTS, ...READS].join("\n"))), "typescript-7")).toEqual([]));

test("it reports the same reads as a second compile without that option, and one in a template too", () => {
  const lines = createProject().errorsIn(unmarked(wrap(READS.join("\n"))), "typescript-7");
  const refused = new Set(lines.map(([line]) => READS[line - PRELUDE.split("\n").length - 1]));
  expect([...refused]).toEqual(READS.filter((code) => code.includes("«") && !code.includes("`")));
});

test("it names the key or the parameter", () => {
  const code = "connect({ host: absent }); greet(absent); ({ port: port ?? absent }).port + 1;";
  expect(lint(wrap(code), { rule, ...exact.settings }).map(({ message }) => message.split(/ is |, /)[0])).toEqual([
    "The key host",
    "The parameter name",
    "This takes port for granted",
  ]);
});

test("without types it is silent", () =>
  expect(lint(wrap("connect({ host: absent });"), { rule, file: "app.tsx" })).toEqual([]));
