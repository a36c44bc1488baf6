import type { types as t } from "@babel/core";
import type { Output } from "../options";
import type { Helpers } from "./helpers";
import type { Temporaries } from "./temporaries";

/** What the files here need, to spell a plan. */
export interface Writer {
  readonly types: typeof t;
  readonly output: Output;
  readonly temporaries: Temporaries;
  readonly helpers: Helpers;
}
