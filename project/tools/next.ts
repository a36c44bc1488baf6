import type { TSESTree as t } from "@typescript-eslint/utils";
import { variableNamed } from "../../syntax/read/syntax";
import { endOfRemarks, holds, tokenAfter, withParentheses } from "../../syntax/read/tokens";
import type { Edit } from "../../syntax/write/changes";
import { valuesAt } from "../setup/read/configs";
import { importerOf } from "../setup/read/mentions";
import { isModuleExports, isName, loadedModuleOf, SCRIPT_FILE, stringOf, Unsafe } from "../setup/read/parsed";
import { follow, is, type Traced } from "../setup/read/trace";
import type { SetUpContext, Tool } from "./tool";
import { alreadyIn, replaceText, wrapExport, type ConfigEdit } from "../setup/write/edits";
import { gistOf, removeLines, type Undoing } from "../setup/undo/remove";
import { ConfigStyle } from "../setup/write/style";

const ENTRY = "partial-call/next";
const WHY_BY_PHASE = " `next start` needs no macros, and may run without dev dependencies.";
/** The names by which Next finds a file in any folder of app/, and those by which it finds one at the top. */
const ROUTE_FILES =
  "page,layout,template,default,route,loading,error,global-error,not-found,global-not-found,forbidden,unauthorized,sitemap,robots,manifest,icon*,apple-icon*,opengraph-image*,twitter-image*";
const TOP_FILES = "middleware,proxy,instrumentation,instrumentation-client,mdx-components,sentry.*.config";

export const next: Tool = {
  name: "Next.js",
  files: /^next\.config\.[cm]?[jt]s$/,
  program: "next",
  readsParents: () => true,
  needs: ["next", "14.2"],
  blank: {
    file: "next.config.js",
    text: "const nextConfig = {};\n\nexport default nextConfig;\n",
    isFor: ({ words }) => words.every((word) => /^(?:-.*|\d+|dev|build)$/.test(word)),
  },
  lines: `import { withPartialCall } from "${ENTRY}";\nexport default withPartialCall(nextConfig);`,
  loads: (config) => ({
    entries: [
      ...config.glob([`{,src/}app/**/{${ROUTE_FILES}}.*`, `{,src/}{${TOP_FILES}}.*`, "{,src/}pages/**"]),
      ...config.named(/loaderFile$/),
    ].filter((file) => !/\.(?:test|spec|stories)\.\w+$/.test(file)),
  }),
  setUp(config) {
    const exported = config.exported();
    const last = exported.at(-1)!;
    const importer = importerOf(last, [ENTRY]);
    if (importer) return [alreadyIn(importer)];
    const outputs = valuesAt(exported, ["output"]);
    const hasNoServer = outputs.length > 0 && outputs.every(({ node }) => stringOf(node) === "export");
    if (!hasNoServer && !Object.hasOwn(config.owner.manifest.dependencies ?? {}, "partial-call")) {
      if (!isImported(config)) return exportByPhase(last, exported.length === 1);
      config.note("`next start` loads next.config, and with it partial-call. Make that a regular dependency.");
    }
    return exported.flatMap((value) => wrapExport(value, ENTRY));
  },
  takeOut,
};

/** A file that imports the config expects what it exports today, and not a function. */
function isImported({ file, owner, project }: SetUpContext): boolean {
  return owner.files.some((other) => {
    if (other === file || !SCRIPT_FILE.test(other) || !project.holds(other, "next.config")) return false;
    const specifiers = project.parsed(other).nodes.flatMap((node) => loadedModuleOf(node) ?? []);
    return specifiers.some((specifier) => /\/next\.config(?:\.\w+)?$/.test(specifier));
  });
}

/** Exports a function that loads us in every phase but that of `next start`, where dev dependencies may be gone. */
function exportByPhase(exported: Traced, isOnlyExport: boolean): ConfigEdit[] {
  const { parsed, node } = exported;
  const { name: file, source, isTypeScript } = parsed;
  const style = new ConfigStyle(parsed);
  const parent = node.parent!;
  const isCommonJs = parent.type === "AssignmentExpression";
  const statement = isCommonJs ? parent.parent! : parent;
  if (!isCommonJs && statement.type !== "ExportDefaultDeclaration") throw new Unsafe("it has no `export default`");

  const isObject = isOnlyExport && follow(exported).every((found) => is(found, "ObjectExpression"));
  const isSimple = parsed.statements.at(-1) === statement || !isCommonJs;
  const keepsName = isSimple && node.type === "Identifier" && (isObject || !isTypeScript);
  const base = keepsName ? node.name : style.freeName("nextConfig", "baseConfig", "wrappedConfig");
  const declaration = `const ${base}${isTypeScript && !isObject ? ": unknown" : ""} = `;
  const newExport = style.restyle(phaseFunction(base, { isObject, isCommonJs, isTypeScript }, style));

  if (keepsName) return [replaceText(file, statement.range, newExport)];
  if (!isSimple || parsed.nodes.filter(isModuleExports).length > 1) {
    const end = source.text.trimEnd().length;
    return [replaceText(file, [end, end], `\n\n${declaration}module.exports${style.semicolon}\n\n${newExport}`)];
  }
  const end = endOfRemarks(source, statement.range[1]);
  return [
    replaceText(file, [statement.range[0], withParentheses(source, node)[0]], declaration),
    replaceText(file, [end, end], `\n\n${newExport}`),
  ];
}

function phaseFunction(
  base: string,
  { isObject, isCommonJs, isTypeScript }: Record<"isObject" | "isCommonJs" | "isTypeScript", boolean>,
  style: ConfigStyle,
): string {
  const parameters = isTypeScript ? ["phase: string", "context: unknown"] : ["phase", "context"];
  const resolved = isObject ? base : style.freeName("resolved");
  const start = isCommonJs ? "module.exports =" : "export default";
  const body = phaseBody(base, resolved, isCommonJs);
  return `${start} async function ${style.freeName("config", "configForPhase")}(${parameters.slice(0, isObject ? 1 : 2).join(", ")}) ${body}${isCommonJs ? ";" : ""}`;
}

/** @param resolved The name of the config as an object. If it differs from `base`, that may be a function. */
function phaseBody(base: string, resolved: string, isCommonJs: boolean): string {
  // Next calls one function. What another wrapper returns may be a function too, so ours has to call it.
  const resolving = `
  const ${resolved} = await (typeof ${base} === "function"
    ? ${base}(phase, context)
    : ${base});`;
  return `{${resolved === base ? "" : resolving}
  //${WHY_BY_PHASE}
  if (phase === "phase-production-server") return ${resolved};
  const { withPartialCall } = ${isCommonJs ? "require" : "await import"}("${ENTRY}");
  return withPartialCall(${resolved});
}`;
}

/** Exports the config itself again. If the user has added to our function, it stays, without the lines that load us. */
function takeOut({ parsed, earlier }: Undoing): Edit[] {
  const { source } = parsed;
  const comment = source.ast.comments.find(({ value }) => value.trim() === WHY_BY_PHASE.trim());
  const guard =
    comment &&
    parsed.nodes.find(
      (node): node is t.IfStatement =>
        node.type === "IfStatement" && node.range[0] === tokenAfter(source, comment.range[1])?.range[0],
    );
  if (!comment || guard?.parent.type !== "BlockStatement") return [];
  const { parent: body } = guard;
  const [, resolved = ""] = /return\s+([\w$]+)/.exec(parsed.textOf(guard)) ?? [];
  const [, base = resolved] = /typeof\s+([\w$]+)/.exec(parsed.textOf(body.body[0]!)) ?? [];
  const statement = parsed.statements.find(({ range }) => holds(range, body.range))!;
  const isCommonJs = statement.type === "ExpressionStatement";
  const ours = gistOf(phaseBody(base, resolved, isCommonJs));
  if (
    gistOf(parsed.textOf(body)).replace(/\{(return[\w$]+)\}/, "$1") !== ours ||
    !/^(?:Expression|ExportDefault)/.test(statement.type)
  ) {
    const isIdle = ours.endsWith(gistOf(source.text.slice(guard.range[0], body.range[1])));
    return [removeLines(source, comment), ...(isIdle ? [removeLines(source, guard)] : [])];
  }

  const start = isCommonJs ? "module.exports = " : "export default ";
  const variable = variableNamed(source, base, statement);
  const declarator = variable?.defs[0]?.node;
  const previous = parsed.statements[parsed.statements.indexOf(statement) - 1];
  const isOnlyUse = variable?.references.every(({ identifier, init }) => init || holds(body.range, identifier.range));
  if (declarator?.type === "VariableDeclarator" && declarator.parent === previous && declarator.init && isOnlyUse) {
    const [gap, end] = [endOfRemarks(source, previous.range[1]), statement.range[1]];
    const isAdjacent = source.text.slice(gap, statement.range[0]).trim() === "";
    // `init` had named the config, so that the function could refer to it.
    const isOurName = earlier
      ? !earlier.nodes.some((node) => isName(node, base))
      : declarator.id.typeAnnotation?.typeAnnotation.type === "TSUnknownKeyword";
    if (isAdjacent && isModuleExports(declarator.init))
      return [{ range: [source.text.slice(0, previous.range[0]).trimEnd().length, end], text: "" }];
    if (isAdjacent && isOurName)
      return [
        { range: [previous.range[0], withParentheses(source, declarator.init)[0]], text: start },
        { range: [gap, end], text: "" },
      ];
  }
  return [{ range: statement.range, text: start + base + new ConfigStyle(parsed).semicolon }];
}
