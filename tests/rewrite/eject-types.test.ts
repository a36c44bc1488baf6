// Ejected TypeScript compiles under `strict`, holds no `any`, and still has the types that the macros gave.
import { expect, test } from "vitest";
import { parse, planEject } from "../../rewrite";
import { createProject } from "../eslint/support";
import { IMPORT } from "../support/engines";

const SOURCE = `${IMPORT}
interface Options { host: string; port?: number; mode?: "a" | "b"; onDone?: (code: number) => void }
declare function connect(options: Options, retries?: number, label?: string): boolean;
declare function resize(file: string, options: { size: number; format?: "png" }): number;
declare const port: number | null, mode: "a" | "b" | undefined, day: number | undefined, flag: unknown;
declare const form: { name?: string; port(): number | undefined }, given: { port?: number | null; host: string | null };
declare const headers: Record<string, string | undefined>, names: (string | null)[];
declare const api: { get(path: string, page?: number): string };
declare function isBlank(value: unknown): boolean;
declare function Avatar(props: { size?: number; alt?: string }): null;
function greet(person = "you", greeting = "hi") { return greeting + person; }
class Point { constructor(public x: number, public y: number) {} }

connect({ host: "db", port: port ?? absent, mode: ifDefined(mode), onDone: flag ? (code) => code.toFixed() : absent });
connect({ host: "db", port: form.port() ?? absent, ...when(flag, { mode: "a" as const }) });
connect(compact({ host: "db", port, mode }));
const merged: { host: string; port: number } = compact({ host: "db", port: 1, ...given });
const sent: Record<string, string> = compact({ ...headers });
const truthy: { port?: number } = compact.truthy({ ...given });
const filled = compact.unless(isBlank)({ ...form, port });
const inline = compact.unless((value) => value === "")({ mode });
const all: string[] = compact([form.name, ...names]);
const classes: string[] = compact.truthy(["a", port && "b"]);
partialCall(new Date(2020, 0, day));
partialCall(connect, { host: "db", port }, port, form.name);
partialCall.truthy(connect({ host: "db" }, day));
partialCall.defined(connect({ host: "db" }, day));
connect({ host: "db" }, flag ? day : absent, when(flag, "x"));
connect({ host: "db" }, port ?? absent);
partialCall(greet, named({ greeting: form.name }));
const avatar = partialCall(<Avatar size={day} alt={form.name} />);
const toInt = partial(parseInt, _, 10);
const numbers: number[] = [toInt("1"), ...["2"].map(partial(parseInt, _, 10))];
const toDb = partial(connect, { host: "db", onDone: (code) => code.toFixed() });
const onPort = partial(connect, { host: "db", port: _ });
const small = partial(resize, _, { size: 8, ..._ });
const page = partial.nonNull(api.get, "/", _);
const stamped = partial(api.get, lazy(String(Date.now())), _);
const onAxis = partial.new(Point, _, 0);
const greetWith = partial(greet, named(_));
const results: [boolean, boolean, number, number, string, string, Point, string] =
  [toDb(1), onPort(1), small("a"), small("a", { format: "png" }), page(null), stamped(1), onAxis(1), greetWith({ person: "me" })];
// @ts-expect-error
toInt(1);
// @ts-expect-error
merged.port.length;
export {};
`;

const project = createProject({ noUncheckedIndexedAccess: true });

test.each(["typescript", "typescript-7"])(
  "on %s",
  (compiler) => {
    const { sites, write } = planEject(parse(SOURCE, "app.tsx"));
    expect(sites.filter(({ left }) => left)).toEqual([]);
    const { text } = write();
    expect(text).not.toMatch(/\bany\b|partialCall\.macro/);
    const lines = text.split("\n");
    expect(
      project
        .errorsIn(text, compiler)
        .map(([line, words]) => `${lines[line - 1]}\n${words}`)
        .join("\n\n"),
    ).toBe("");
  },
  120_000,
);
