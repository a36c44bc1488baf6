// What the code is given: a console, JSX elements, and no modules.
import { inspect, JsxElement } from "./inspect";
import type { Level } from "./messages";

/** What JSX must be compiled to. */
export const JSX_NAMES = { element: "__element", fragment: "__fragment" };

const AsyncFunction = (async () => {}).constructor as new (
  ...parts: string[]
) => (...values: unknown[]) => Promise<void>;

function element(type: unknown, props: object | null, ...children: unknown[]): JsxElement {
  return new JsxElement(
    type,
    children.length === 0 ? { ...props } : { ...props, children: children.length === 1 ? children[0] : children },
  );
}

function refuse(name: string): never {
  throw new Error(`Only the macro can be imported here, so "${name}" cannot.`);
}

export function consoleFor(print: (level: Level, text: string) => void): Partial<Console> {
  const at =
    (level: Level) =>
    (...values: unknown[]): void =>
      print(level, values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" "));
  const [log, warn, error] = [at("log"), at("warn"), at("error")];
  const assert = (holds: unknown, ...values: unknown[]): void => void (holds || error("Assertion failed", ...values));
  return { log, info: log, debug: log, dir: log, table: log, trace: log, group: log, warn, error, assert };
}

/** Runs CommonJS, in which `await` may stand at the top level. The block lets the code shadow the parameters. */
export function execute(script: string): Promise<void> {
  const body = `"use strict"; {${script.replace(/^#!/, "//")}\n}`;
  return new AsyncFunction("require", "exports", JSX_NAMES.element, JSX_NAMES.fragment, body)(refuse, {}, element, "");
}
