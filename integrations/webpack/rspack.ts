// Rspack takes webpack's plugins.
import partialCall from "./index";

export = partialCall;
