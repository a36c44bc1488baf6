// Rolldown takes Rollup's plugins.
import partialCall from "./index";

export = partialCall;
