// `absent` and `ifDefined` where a type says that the value is always there. Under `exactOptionalPropertyTypes` the
// type of `absent` is `never`, so `tsc` notices none of these.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { attempt } from "../../compiler/types/attempt";
import { MACRO_NAME } from "../../macro/specifier";
import { type Macros, readMacroCall } from "../../syntax/read/macros";
import { choiceAround, constantText, constantValue, nameOf, type Source, wrapped } from "../../syntax/read/syntax";
import type { Check, Finding } from "../check";
import { type Typing, typingOf } from "../destinations/typing";
import { isExportedAsPresent, isRequired, type AbsentKey, placesWithout } from "./keys";
import { requiredParameter } from "./parameters";
import { readsForGranted } from "./reads";

interface Use {
  /** The name of the macro, where it stands. */
  node: t.Node;
  macro: string;
  /** The argument, or the key's value, that it may leave out. */
  value: t.Node;
}

/** The value that has `node` among its outcomes, outside any marker that passes it on. */
function arrivalOf(macros: Macros, node: t.Node): t.Node {
  const value = choiceAround(node);
  const marker = readMacroCall(macros, value.parent!);
  return marker && /^(?:when|keep|lazy)$/.test(marker.name) ? arrivalOf(macros, value.parent!) : value;
}

const usesIn = (macros: Macros): Use[] =>
  [...macros.references]
    .filter(([, macro]) => macro === "absent" || macro === "ifDefined")
    .map(([node, macro]) => ({
      node,
      macro,
      value: arrivalOf(macros, macro === "absent" ? node : wrapped(node).parent!),
    }));

function keyOf(source: Source, { value }: Use): AbsentKey | undefined {
  const entry = value.parent!;
  if (entry.type !== "Property" && entry.type !== "JSXAttribute") return undefined;
  const constant = entry.type === "Property" && entry.computed ? constantValue(source, entry.key) : undefined;
  const name = nameOf(entry) ?? (constant && constantText(constant));
  return name === undefined ? undefined : { entry, name };
}

const finding = (kind: string, { range }: t.Node, problem: string, mend: string): Finding => ({
  rule: "no-unsafe-absent",
  kind,
  range,
  problem,
  mend,
});

function requiredFinding(kind: "key" | "parameter", name: string, { node, macro }: Use): Finding {
  const problem = `The ${kind} ${name} is required, and ${macro} leaves it out. The code that relies on it then gets undefined.`;
  return finding(kind, node, problem, "Give it a value, or make it optional.");
}

function findingsOf(typing: Typing, use: Use, placesOf: ReturnType<typeof placesWithout>): Finding[] {
  const { node, macro, value } = use;
  const parameter = requiredParameter(typing, value);
  if (parameter !== undefined) return [requiredFinding("parameter", parameter, use)];
  const key = keyOf(typing.file.source, use);
  if (!key) return [];
  const { name } = key;
  const places = placesOf(key);
  if (isRequired(typing, places)) return [requiredFinding("key", name, use)];

  const read = `This takes ${name} for granted, but ${macro} on line ${node.loc.start.line} may leave it out, and it is then undefined. Its inferred type does not show that.`;
  const exported = `Other code uses the inferred type of this object. It says that ${name} is always there, but ${macro} may leave it out. That code then reads undefined with no warning.`;
  return [
    ...readsForGranted(typing, places).map((it) =>
      finding("read", it, read, `Check it first, or declare the object's type with ${name} optional.`),
    ),
    ...(isExportedAsPresent(typing, key, value, places)
      ? [finding("exported", node, exported, `Declare the type, with ${name} optional.`)]
      : []),
  ];
}

export const unsafeAbsent: Check = {
  rule: "no-unsafe-absent",
  description: "Disallow absent and ifDefined where a type says that the value is always there",
  kinds: ["key", "parameter", "exported", "read"],
  mayApply: (text) => text.includes(MACRO_NAME),
  needsTypes: ({ macros }) => usesIn(macros).length > 0,
  run(subject) {
    const uses = usesIn(subject.macros);
    const typing = uses.length > 0 && typingOf(subject);
    if (!typing) return [];
    const placesOf = placesWithout(
      typing,
      uses.flatMap((use) => keyOf(typing.file.source, use) ?? []),
    );
    const findings = uses.flatMap((use) => attempt(() => findingsOf(typing, use, placesOf), []));
    // Several keys may reach one read.
    return [...new Map(findings.map((it) => [it.range.join(), it])).values()];
  },
};
