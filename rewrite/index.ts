// The one rewriter: text in, edits out. The command, the lint rule and the playground all call it.
export { parse, ParseError } from "../syntax/parse";
export {
  type Choices,
  type Edit,
  firstChoices,
  type Note,
  type Plan,
  type Reason,
  type Rewritten,
  type Site,
} from "./plan";
export type { File, Script, Source } from "../syntax/read/source";
export { type ConvertOptions, planConvert } from "./convert";
export { planEject } from "./eject";
export { readStyle, type Style } from "./eject/style";
