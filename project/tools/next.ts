import { endOfRemarks, withParentheses } from "../../syntax/read/tokens";
import { valuesAt } from "../setup/read/configs";
import { importerOf } from "../setup/read/mentions";
import { isModuleExports, moduleOf, SCRIPT_FILE, stringOf, Unsafe } from "../setup/read/parsed";
import { follow, is, type Traced } from "../setup/read/trace";
import type { SetUpContext, Tool } from "./tool";
import { alreadyIn, replaceText, wrapExport, type ConfigEdit } from "../setup/write/edits";
import { ConfigStyle } from "../setup/write/style";

const ENTRY = "partial-call/next";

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
};

/** A file that imports the config expects what it exports today, and not a function. */
function isImported({ file, owner, project }: SetUpContext): boolean {
  return owner.files.some((other) => {
    if (other === file || !SCRIPT_FILE.test(other) || !project.holds(other, "next.config")) return false;
    const specifiers = project.parsed(other).nodes.flatMap((node) => moduleOf(node) ?? []);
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
  // Next calls one function. What another wrapper returns may be a function too, so ours has to call it.
  const resolving = `
  const ${resolved} = await (typeof ${base} === "function"
    ? ${base}(phase, context)
    : ${base});`;
  const start = isCommonJs ? "module.exports =" : "export default";
  return `${start} async function ${style.freeName("config", "configForPhase")}(${parameters.slice(0, isObject ? 1 : 2).join(", ")}) {${isObject ? "" : resolving}
  // \`next start\` needs no macros, and may run without dev dependencies.
  if (phase === "phase-production-server") return ${resolved};
  const { withPartialCall } = ${isCommonJs ? "require" : "await import"}("${ENTRY}");
  return withPartialCall(${resolved});
}${isCommonJs ? ";" : ""}`;
}
