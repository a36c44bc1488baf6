// Finds the programs that a script starts from its code, as a build.js starts a compiler.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { nameOf } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { UNKNOWN } from "../commands";
import { calleeName, programOf, spelling, textOf } from "../imports/code";
import type { Workspace } from "../workspace";
import { namesInFile } from "./names";
import { startsIn, type Start } from "./starts";

const SPAWNS = /^(?:exec|spawn|run$|sh$|x$|Command$)/;
/** These start Node on the file that they are given. */
const FORKS = /^(?:fork|execaNode|Worker|Piscina|Tinypool)$/;

/** @param inherited The variables of the process that runs the file. */
export function spawnedBy(file: string, inherited: Record<string, string>, project: Workspace): Start[] {
  const program = programOf(textOf(file), file);
  const nodes = program ? nodesIn(program) : [];
  const lines = nodes.flatMap((node) => lineAt(node) ?? []);
  // A call with no program written out is the inside of a helper, if there are other calls.
  const known = lines.filter((line) => !line.startsWith(UNKNOWN));
  const env = nodes.some(replacesEnv) ? {} : inherited;
  let paths: string[] | undefined;
  return (known.length > 0 ? known : lines)
    .flatMap((line) => startsIn(line, file, project))
    .map((start) => {
      const { words } = start.command;
      // An argument that is held in a variable may be any path that the file spells out.
      const isOpen = [start.command.program, ...words].some(
        (word) => word === UNKNOWN || word === `${UNKNOWN}/${UNKNOWN}`,
      );
      const more = isOpen ? (paths ??= pathsIn(file)) : [];
      return {
        ...start,
        command: { ...start.command, words: [...words, ...more], env: { ...env, ...start.command.env } },
      };
    });
}

function lineAt(node: t.Node): string | undefined {
  if (node.type === "TaggedTemplateExpression")
    return /^(?:\$|execa|Bun\["\$"\])$/.test(pathOf(node.tag) ?? "") ? spelling(node.quasi) : undefined;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const [first, second] = node.arguments;
  if (!first) return undefined;
  // `new Worker(new URL(…, import.meta.url))` is an import.
  if (FORKS.test(calleeName(node))) return first.type === "NewExpression" ? undefined : `node ${wordOf(first)}`;
  const isOfRegExp = node.callee.type === "MemberExpression" && node.callee.object.type === "Literal";
  if (!SPAWNS.test(calleeName(node)) || isOfRegExp) return undefined;
  if (first.type === "ArrayExpression") return first.elements.map(wordOf).join(" ");
  const rest = second?.type === "ArrayExpression" ? second.elements.map(wordOf) : [];
  const isListUnknown = second?.type === "Identifier" && /^(?:spawn|execFile|execa)/.test(calleeName(node));
  return [isNode(first) ? "node" : spelling(first), ...rest, ...(isListUnknown ? [UNKNOWN] : [])].join(" ");
}

function isNode(node: t.Node): boolean {
  return pathOf(node) === 'process["execPath"]';
}

function wordOf(node: t.Node | null): string {
  if (node && isNode(node)) return "node";
  const text = node ? spelling(node) : UNKNOWN;
  return text === UNKNOWN ? text : `'${text.replaceAll("'", "")}'`;
}

/** Whether this is an `env` option that does not pass on `process.env`. */
function replacesEnv(node: t.Node): boolean {
  if (node.type !== "Property" || nameOf(node) !== "env") return false;
  return !nodesIn(node.value).some((inner) => pathOf(inner) === 'process["env"]');
}

/** A folder is left out if the file also names something in it, since it is then listed only to find that. */
function pathsIn(file: string): string[] {
  const paths = [...new Set(namesInFile(file).map(({ text }) => text))].filter((text) => /^[^\s-]\S*$/.test(text));
  return paths.filter((folder) => !paths.some((other) => other.startsWith(`${folder}/${UNKNOWN}`)));
}
