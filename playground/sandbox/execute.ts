// What the code is given: JSX elements, and no modules.
import { JsxElement } from "./inspect";

/** What JSX must be compiled to. */
export const JSX_NAMES = { element: "__element", fragment: "__fragment" };

const SCRIPT_NAME = "playground-run.js";
/** The language puts two lines before the body of a function that is made from text. */
const HEADER_LINES = 2;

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

/** Runs CommonJS, in which `await` may stand at the top level. The block lets the code shadow the parameters. */
export function execute(script: string): Promise<void> {
  const body = `"use strict"; {${script.replace(/^#!/, "//")}\n}\n//# sourceURL=${SCRIPT_NAME}`;
  return new AsyncFunction("require", "exports", JSX_NAMES.element, JSX_NAMES.fragment, body)(refuse, {}, element, "");
}

/** The lines of the script that were running when `error` was made, the innermost first. */
export function linesOf(error: unknown): number[] {
  const frames = error instanceof Error ? String(error.stack).split(`${SCRIPT_NAME}:`).slice(1) : [];
  return frames.map((frame) => parseInt(frame) - HEADER_LINES);
}
