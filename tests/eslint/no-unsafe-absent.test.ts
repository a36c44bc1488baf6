// In each case, `ABSENT` and `IFDEFINED` must be reported, and `absent` and `ifDefined` must not.
import { describe, expect, test } from "vitest";
import { createProject, FROM, IMPORT_ALL, lint } from "./support";

const PRELUDE = `${IMPORT_ALL} import { ifDefined } from ${FROM};
interface Options { host: string; port?: number }
declare const host: string | null, port: number | null, c: boolean, defaults: Options, some: Partial<Options>, loose: any;
declare function connect(options: Options): void; declare function greet(name: string, greeting?: string): void; declare function join(...parts: string[]): void;
declare function bounded<T extends Options>(options: T): T; declare function either(options: Options | { path: string; host?: string }): void;
declare const Server: (props: Options) => null; declare class Pool { constructor(size: number, name?: string) }
declare const maybe: string | undefined; declare function pair<Key extends string>(keys: Key[], values: Record<Key, string>): void;
declare class Rows<Row> { match<Column extends string & keyof Row>(query: Record<Column, Row[Column]>): this; match(query: Record<string, unknown>): this }`;

const CASES = [
  "connect({ host: host ?? ABSENT, port: port ?? absent });",
  "connect({ host: c ? 'a' : port ? host || ABSENT : ABSENT });",
  "connect({ ...defaults, host: host ?? absent });",
  "connect({ ...some, host: host ?? ABSENT });",
  "connect({ ...defaults, ...{ host: host ?? absent } });",
  "connect({ ...{ host: host ?? ABSENT } });",
  "connect({ host: keep(host ?? ABSENT) });",
  "connect(compact({ host: host ?? ABSENT, port: port ?? absent }));",
  "const nested: { all: Options[] } = { all: [{ host: host ?? ABSENT, port: port ?? absent }] };",
  "const later = { host: host ?? ABSENT, port: port ?? absent }; connect(later);",
  "const unused = { host: host ?? absent };",
  "const make = async (): Promise<Options> => ({ host: host ?? ABSENT });",
  "const mapped: Options[] = [1].map(() => ({ host: host ?? ABSENT }));",
  "const alike: Options[] = [1].map((i) => { if (i) return { host: 'a', port: port ?? absent }; return { host: 'b', port: port ?? absent }; });",
  "const record: Record<string, string> = { host: host ?? absent };",
  "const keyed: Record<'host', string> = { host: host ?? ABSENT };",
  "({ host: host ?? ABSENT }) satisfies Options;",
  "bounded({ host: host ?? ABSENT, port: port ?? absent });",
  "either({ path: '/', host: host ?? absent });",
  "const union: Options | { host: string; path: string } | undefined = { host: host ?? ABSENT };",
  "loose({ host: host ?? absent }, host ?? absent);",
  "<Server host={host ?? ABSENT} port={port ?? absent} key={host ?? absent} />;",
  "<Server {...defaults} host={host ?? absent} />;",
  "<a href={host ?? absent} />;",
  "greet(host ?? ABSENT, host ?? absent);",
  "new Pool(port ?? ABSENT, host ?? absent);",
  "join(host ?? ABSENT, host ?? absent);",
  "console.log(host ?? absent, 1);",
  "partialCall(greet(host ?? ABSENT, host ?? absent));",
  "partialCall(greet, host ?? ABSENT, host ?? absent);",
  "partialCall(connect, { host: host ?? ABSENT, port: port ?? absent });",
  "partial(greet, host ?? ABSENT, host ?? absent);",
  "partial(connect, { host: host ?? ABSENT, port: port ?? absent });",
  "partialCall(greet, named({ name: host ?? ABSENT, greeting: host ?? absent }));",
  "compact([host ?? absent]);",
  "connect({ host: IFDEFINED(maybe), port: ifDefined(some.port) });",
  "greet(c ? 'you' : IFDEFINED(maybe), ifDefined(maybe));",
  "new Rows<Options>().match({ host: host ?? absent, port: ifDefined(some.port) });",
  "pair(['host'], { host: host ?? ABSENT });",
];

/** Reported only under exactOptionalPropertyTypes. Without it, the inferred type admits `undefined`. */
const EXPORTS = [
  "export const a = { port: port ?? ABSENT, inner: [{ host: IFDEFINED(maybe) }] };",
  "export function b() { return { port: port ?? ABSENT }; }",
  "export const d = async () => [1].map(() => ({ port: port ?? ABSENT }));",
  "const e = { port: port ?? ABSENT }; export { e };",
  "export default { ...{ port: port ?? ABSENT } };",
  "export class F { make() { return { port: port ?? ABSENT }; } private own() { return { port: port ?? absent }; } }",
  "export const g = { host: 'a', port: port ?? ABSENT } satisfies Options;",
  "export const h = compact({ port: port ?? ABSENT, host: c ? host : absent });",
  "export const i: Options = { host: 'a', port: port ?? absent };",
  "export const j = (): Partial<Options> => ({ port: port ?? absent });",
  "export const k = { ...defaults, host: host ?? absent };",
  "export const l = { ...(c && { port: port ?? absent }) };",
  "export const m = { host: c ? maybe : absent };",
  "export const n = JSON.stringify({ port: port ?? absent });",
];
const LINES = [...CASES, ...EXPORTS];
const source = `${PRELUDE}\n${LINES.join("\n").replaceAll("ABSENT", "absent").replaceAll("IFDEFINED", "ifDefined")}`;

describe.each([true, false])("exactOptionalPropertyTypes: %s", (exactOptionalPropertyTypes) => {
  const project = createProject({ exactOptionalPropertyTypes });
  let messages;

  test.each(LINES.map((code, index) => [code, PRELUDE.split("\n").length + index + 1]))("%s", (code, line) => {
    messages ??= lint(source, { rule: "no-unsafe-absent", ...project.settings });
    expect(messages.filter((message) => message.line === line).map(({ column }) => column - 1)).toEqual(
      EXPORTS.includes(code) && !exactOptionalPropertyTypes
        ? []
        : [...code.matchAll(/ABSENT|IFDEFINED/g)].map(({ index }) => index),
    );
  });

  if (exactOptionalPropertyTypes)
    test("tsc lets every case through", () => expect(project.errorsIn(source)).toEqual([]));

  test("it names the key or the parameter", () => {
    const found = lint(`${PRELUDE}\nconnect({ host: absent }); greet(absent);`, {
      rule: "no-unsafe-absent",
      ...project.settings,
    });
    expect(found.map(({ message }) => message.split(" is ")[0])).toEqual(["The key host", "The parameter name"]);
  });
});

test("without types it is silent", () =>
  expect(lint(source, { rule: "no-unsafe-absent", file: "app.tsx" })).toEqual([]));
