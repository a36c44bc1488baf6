// In each case, `ABSENT` must be reported and `absent` must not.
import { describe, expect, test } from "vitest";
import { createProject, IMPORT_ALL, lint } from "./support";

const PRELUDE = `${IMPORT_ALL}
interface Options { host: string; port?: number }
declare const host: string | null, port: number | null, c: boolean, defaults: Options, some: Partial<Options>, loose: any;
declare function connect(options: Options): void; declare function greet(name: string, greeting?: string): void; declare function join(...parts: string[]): void;
declare function bounded<T extends Options>(options: T): T; declare function either(options: Options | { path: string; host?: string }): void;
declare const Server: (props: Options) => null; declare class Pool { constructor(size: number, name?: string) }`;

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
];
const source = `${PRELUDE}\n${CASES.join("\n").replaceAll("ABSENT", "absent")}`;

describe.each([true, false])("exactOptionalPropertyTypes: %s", (exactOptionalPropertyTypes) => {
  const project = createProject({ exactOptionalPropertyTypes });
  let messages;

  test.each(CASES.map((code, index) => [code, PRELUDE.split("\n").length + index + 1]))("%s", (code, line) => {
    messages ??= lint(source, { rule: "no-unsafe-absent", ...project.settings });
    expect(messages.filter((message) => message.line === line).map(({ column }) => column - 1)).toEqual(
      [...code.matchAll(/ABSENT/g)].map(({ index }) => index),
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
