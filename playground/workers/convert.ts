// Converts spreads with the rewriter of `partial-call convert`. That command also asks the project's compiler.
import { parse, ParseError, planConvert } from "../../rewrite";
import type { Conversion, File, Mistake } from "./messages";
import { serve } from "./serve";

function convert({ name, text }: File): Conversion | Mistake {
  try {
    const plan = planConvert(parse(text, name));
    const { text: converted, places } = plan.write();
    return {
      text: converted,
      before: [...places.keys()].map((site) => site.range),
      after: [...places.values()],
      left: plan.sites.flatMap(({ line, left }) => (left ? [{ line, why: left.why }] : [])),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { reason: error.message, line: error.line, column: error.column };
  }
}

serve(convert);
