// Writes generated trees as source.
import { IMPORT } from "../support/engines";
import { SIGNATURES } from "./contexts";
import { CONSTANTS } from "./generate";

const LOOSE = new Set(["assign", "function", "operator", "choice", "await", "yield", "constant", "element"]);

function fill(template, ...parts) {
  return template.replace(/\$/g, () => parts.shift());
}

/** As the operand of an operator. Anywhere else a node gets no parentheses, so that an engine has to add its own. */
const tight = (node) =>
  isBareWrap(node) || (LOOSE.has(node.type) && !/^[\w"]+$/.test(node.text ?? "=")) ? `(${print(node)})` : print(node);

const isBareWrap = ({ type, text }) => type === "wrap" && !/^(?:\(.*\)|\$!)$/.test(text);
const isComparison = ({ type, text }) => type === "operator" && /[<>]/.test(text);

/**
 * After `a < b,` TypeScript reads `c > (d)` as the end of a generic call, even in parentheses, but not `c > +(d)`.
 * With `isFirst`, the comparison is the only argument of a call, which no type can hold.
 */
function operator(node, isFirst = false) {
  const operands = node.operands.map(tight);
  if (node.text.includes(">") && !/^\w/.test(operands[1]) && !isFirst) operands[1] = `+${operands[1]}`;
  // It takes `a << b` for the start of `a<<T>(…) => …>`, and reads on to any later `>`.
  return fill(node.text === "$ << $" && !isFirst ? "($ << $)" : node.text, ...operands);
}

/** An operator with no more parentheses than it needs, as people write `a ? x : b ? y ?? absent : absent`. */
function terse({ text, operands: [first, ...others] }) {
  const isChained = first.type === "operator" && first.text === text && others.length === 1;
  const head = isChained || isComparison(first) || first.text === "$ as any" ? print(first) : tight(first);
  // TypeScript may read `(a) : b => c` as one arrow function with a return type.
  const branch = (node) => (/^unused|^<T/.test(node.text) ? tight(node) : print(node));
  return fill(text, head, ...others.map(others.length === 2 ? branch : tight));
}

const leading = (text) => (text.startsWith("{") ? `(${text})` : text);
const commas = (nodes) => nodes.map(print).join(", ");
const marker = (node, ...parts) => `${fill(node.spelling, node.type)}(${parts.join(", ")})`;

function head(name, { policy, spelling, isNew, newFirst }) {
  const chosen = policy.implied ? "" : policy.test ? `.unless(${print(policy.test)})` : `.${policy.name}`;
  const making = name === "partial" && isNew ? ".new" : "";
  return fill(spelling, name + (newFirst ? making + chosen : chosen + making));
}

const tagged = (name, node, text) =>
  node.policy
    ? `${head(name, node)}(${fill(node.wrapper, node.type === "element" && node.wrapper !== "$" ? `(${text})` : text)})`
    : text;

function entry(node) {
  const key = node.key && (node.computed ? `[${print(node.key)}]` : node.key.text);
  switch (node.type) {
    case "spread":
      return print(node);
    case "prototype":
      return `${node.text}: ${print(node.value)}`;
    case "method":
      return `${key}(unused) { try { return super.inherited; } catch {} }`;
    case "get":
      return `get ${key}() { accessed(); }`;
    case "set":
      return `set ${key}(unused) { accessed(); }`;
    default:
      return node.shorthand ? key : `${key}: ${print(node.value)}`;
  }
}

const braces = (entries) => `{ ${entries.map(entry).join(", ")} }`;

function attribute(node) {
  if (node.type === "spread") return `{${print(node)}}`;
  if (!node.asWritten) return `${node.key.text}={${print(node.value)}}`;
  return node.key.text + (node.value.text ?? `=${print(node.value)}`);
}

function call(node) {
  if (node.isApply) return `${head("partialCall", node)}(${commas([node.callee, ...node.items])})`;
  const callee =
    node.isNew && !["variable", "signature"].includes(node.callee.type)
      ? `(${print(node.callee)})`
      : isBareWrap(node.callee)
        ? tight(node.callee)
        : print(node.callee);
  return tagged(
    "partialCall",
    node,
    `${node.isNew ? "new " : ""}${callee}${node.optional ? "?." : ""}${node.typeArguments ? "<any>" : ""}(${commas(node.items)})`,
  );
}

function print(node) {
  switch (node.type) {
    case "constant":
    case "function":
    case "planted":
      return node.text;
    case "variable":
    case "signature":
    case "absent":
      return node.name;
    case "this":
    case "super":
      return node.type;
    case "hole":
      return "";
    case "private":
      return "this.#m";
    case "argument":
      return "arguments[0]";
    case "effect":
      return `${node.kind}(${node.id})`;
    case "assign":
      return `${node.name} = ${print(node.value)}`;
    case "operator":
    case "choice":
      return node.isTerse ? terse(node) : operator(node);
    case "wrap":
      return fill(node.text, tight(node.inner));
    case "scope":
      return node.text.replace("@", () => leading(print(node.inner)));
    case "await":
      return `await pause(${print(node.operand)})`;
    case "yield":
      return `yield ${print(node.operand)}`;
    case "member":
      return (
        print(node.owner) +
        (node.computed
          ? `${node.optional ? "?." : ""}[${print(node.computed)}]`
          : `${node.optional ? "?." : "."}${node.name}`)
      );
    case "spread":
      return `...${print(node.inner)}`;
    case "placeholder":
      return `_${node.ordinal ?? ""}`;
    case "when":
      return marker(node, print(node.condition), print(node.inner));
    case "keep":
    case "lazy":
    case "ifDefined":
      return marker(node, isComparison(node.inner) ? operator(node.inner, true) : print(node.inner));
    case "spreadIf":
      return marker(node, print(node.condition), commas(node.items));
    case "named":
      return marker(node, node.source ? print(node.source) : braces(node.entries));
    case "object":
      return tagged("compact", node, braces(node.entries));
    case "array":
      return tagged("compact", node, `[${commas(node.items)}${node.items.at(-1)?.type === "hole" ? "," : ""}]`);
    case "call":
      return call(node);
    case "partial":
      return `${head("partial", node)}(${commas([node.callee, ...node.items])})`;
    case "later":
      return `later(${commas([node.made, ...node.afterwards])})`;
    case "element": {
      const [tag, children] = [
        print(node.tag),
        node.children
          .map((child) => (child.type === "element" && !child.policy ? print(child) : `{${print(child)}}`))
          .join(""),
      ];
      return tagged(
        "partialCall",
        node,
        `<${[tag, ...node.entries.map(attribute)].join(" ")}${children ? `>${children}</${tag}>` : " />"}`,
      );
    }
  }
}

/** `mark` stands on both sides of the expression. */
export function printProgram({ context, root, name, parameters }, index = 0, mark = "") {
  const parts = {
    ENTRY: `programs[${index}]`,
    WANTED: `wanted === ${index}`,
    NAME: `Program${index}`,
    OWN: name,
    PARAMS: parameters.map((each) => `${each},`).join(" "),
    EXPR: mark + leading(context.isOwner && !root.policy ? tight(root) : print(root)) + mark,
  };
  return context.text.replace(/ENTRY|WANTED|NAME|OWN|PARAMS|EXPR/g, (word) => parts[word]);
}

export const ALIAS_IMPORT = 'import { absent as omitted } from "partial-call/partialCall.macro.js";';

/** Without semicolons, only the second import keeps the lines around it apart. */
const PRELUDE = [
  `\t${IMPORT}\t`,
  ...CONSTANTS.map(({ text, value }) => `const ${text} = ${typeof value === "function" ? "() => {}" : value};`),
  `\t${ALIAS_IMPORT}\t`,
  "(out)();",
  ...SIGNATURES.map(({ text }) => text),
];

/** All that an engine may rewrite stands between two tabs. */
export const printFile = (programs) =>
  [...PRELUDE, ...programs.map((program, index) => printProgram(program, index, "\t"))].join("\n");
