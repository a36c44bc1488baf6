import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { fileOf } from "../read/file";
import { findMacros, type Macros, readMacroCall } from "../../rewrite/read/macros";
import { choiceAround, nameOf } from "../../rewrite/read/syntax";
import { requiredKey, requiredParameter } from "../types/required";
import { attempt, typingOf } from "../types/typing";

/** The value that `absent` is an outcome of, outside any marker that passes it on. */
function arrivalOf(macros: Macros, node: t.Node): t.Node {
  const value = choiceAround(node);
  const marker = readMacroCall(macros, value.parent!);
  return marker && /^(?:when|keep|lazy)$/.test(marker.name) ? arrivalOf(macros, value.parent!) : value;
}

export const noUnsafeAbsent: TSESLint.RuleModule<"key" | "parameter"> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow absent at a required key or parameter" },
    schema: [],
    messages: {
      key: "The key {{name}} is required, and absent leaves it out. Give it a value, or make it optional.",
      parameter: "The parameter {{name}} is required, and absent leaves it out. Give it a value, or make it optional.",
    },
  },
  create: (context) => ({
    "Program:exit"(): void {
      const macros = findMacros(context.sourceCode);
      const typing = macros.references.size > 0 && typingOf(fileOf(context), macros);
      if (!typing) return;
      for (const [node, exported] of macros.references) {
        if (exported !== "absent") continue;
        const value = arrivalOf(macros, node);
        const parameter = attempt(() => requiredParameter(typing, value), undefined);
        if (parameter !== undefined) context.report({ node, messageId: "parameter", data: { name: parameter } });
        else if (attempt(() => requiredKey(typing, value.parent!), false))
          context.report({ node, messageId: "key", data: { name: nameOf(value.parent!) } });
      }
    },
  }),
};
