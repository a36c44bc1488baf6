import path from "node:path";
import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { readFilterMethods } from "../../checks/filters/settings";
import type { FilterMethod } from "../../project/filter-methods";
import { packageOf, readPackage } from "../../project/files/list";
import { textOf } from "../../project/imports/code";
import { readSettings } from "../../project/settings";
import { MACRO_NAME } from "../../macro/specifier";
import { type Conversion, type ConvertOptions, readConversion } from "../../rewrite/convert";
import { readConditionalKey } from "../../syntax/read/conditional-key";
import { type Obstacle, OBSTACLES } from "../../rewrite/convert/obstacles";
import { WORSE } from "../../rewrite/convert/reading";
import type { SpreadSite } from "../../rewrite/convert/sites";
import type { Script } from "../../syntax/read/source";
import type { Spread } from "../../syntax/read/syntax";
import { usesCommonJs } from "../../syntax/write/imports";
import { scriptsOf } from "../../transform/components/scripts";
import { COMPONENT_FILE } from "../../transform/kinds";
import { buildError } from "../../checks/valid";
import { type LintedFile, fileOf } from "../read/file";
import { checksJavaScript, filtersAround } from "../read/left-alone";
import { filterTypesOf } from "../../checks/filters/typed";
import { hindranceOf } from "../read/runners";
import { typeObstacle } from "../../rewrite/compiles";
import { hiddenKey } from "../../checks/hidden-keys/hidden";
import { type Typing, typingOf } from "../../checks/destinations/typing";
import { droppedValue } from "../../checks/dropped-values";
import { subjectOf } from "../../checks/check";
import { isGlobalScript } from "../read/global-script";
import { typesOf } from "../read/types";

type Options = [{ allFiles?: boolean; onlyFixable?: boolean }?];
type MessageId = "prefer" | "preferByHand" | "undeclared" | "drops" | "rewrite" | "keepValue";
type Context = Readonly<TSESLint.RuleContext<MessageId, Options>>;

interface Finding {
  site: SpreadSite;
  obstacle: Obstacle | undefined;
  /** The declared key that an undeclared one may be a slip for. */
  nearest?: string;
}

const written = ({ write }: Conversion, sites: SpreadSite[]): ReturnType<Conversion["write"]> =>
  write(new Map(sites.map((site) => [site, "absent"])));

/** A component that its compiler cannot read must not stop the lint run. */
function scriptsIfAny(text: string, file: string): ReturnType<typeof scriptsOf> {
  try {
    return scriptsOf(text, file);
  } catch {
    return [];
  }
}

/** Why a new import might break the file, or stand in it twice. */
function importObstacle(
  { source, isComponent }: LintedFile,
  location: string,
  packageType?: string,
): Obstacle | undefined {
  // oxlint hands over each script of a component alone, so the other one may get the same import.
  const scripts = !isComponent && COMPONENT_FILE.test(location) ? scriptsIfAny(textOf(location), location) : [];
  // Only the first script with a spread gets it, and only if no other has the import.
  const own = scripts.findLast(({ code }) => code.trim() === source.text.trim());
  const isRival = ({ code, start }: Script): boolean =>
    code.includes(MACRO_NAME) || (code.includes("...") && start < (own?.start ?? Infinity));
  if (scripts.some((script) => script !== own && isRival(script))) return "otherScript";
  const isClassic = source.ast.sourceType === "script" && packageType !== "module" && !usesCommonJs(source);
  return isClassic ? "script" : undefined;
}

function examine(file: LintedFile, typing: Typing | undefined, site: SpreadSite, addsImport: boolean): Finding {
  const hidden = typing && hiddenKey(typing, site.key.properties[0]);
  if (hidden) return { site, obstacle: "undeclared", nearest: hidden.nearest };
  if (site.left) return { site, obstacle: site.left.code as Obstacle };
  if (!typing) return { site, obstacle: file.isChecked ? "untyped" : undefined };
  const obstacle = typeObstacle(typing, site.key) ?? (addsImport && isGlobalScript(file) ? "script" : undefined);
  return { site, obstacle };
}

/** Asks the engine about all the rewrites that are on offer, at once. */
function checkBuild(file: LintedFile, conversion: Conversion, findings: Finding[]): void {
  const offered = findings.filter(({ obstacle }) => !obstacle || OBSTACLES[obstacle].suggests);
  if (offered.length === 0) return;
  const { text } = written(
    conversion,
    offered.map(({ site }) => site),
  );
  const error = buildError(file.name, text);
  if (!error) return;
  for (const finding of offered)
    finding.obstacle = error.reason.startsWith("partial-call: ") ? "build" : (finding.obstacle ?? "dialect");
}

function report(context: Context, typing: Typing | undefined, conversion: Conversion, finding: Finding): void {
  const { site, obstacle, nearest } = finding;
  const node = site.key.spread;
  const key = site.keys[0]!;
  if (obstacle === "undeclared") {
    const advice = nearest ? `Did you mean ${nearest}?` : "Declare the key, or mend its spelling.";
    return context.report({ node, messageId: "undeclared", data: { key, advice } });
  }
  const fixFor = (chosen: SpreadSite) => () => written(conversion, [chosen]).edits;
  const isOffered = !obstacle || OBSTACLES[obstacle].suggests;
  const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] =
    obstacle && isOffered ? [{ messageId: "rewrite", fix: fixFor(site) }] : [];
  const added = site.added[0]!;
  const { form } = added;
  const value = typing && isOffered && form.kind === "||" ? droppedValue(typing.types, form.value) : undefined;
  if (value && form.kind === "||" && form.otherwise.kind === "absent") {
    const fix = fixFor({ ...site, added: [{ ...added, form: { ...form, kind: "??" } }] });
    suggest.push({ messageId: "keepValue", data: { value }, fix });
  }
  if (obstacle)
    return context.report({ node, messageId: "preferByHand", data: { key, why: OBSTACLES[obstacle].why }, suggest });
  context.report({ node, messageId: value ? "drops" : "prefer", data: { key, value }, fix: fixFor(site), suggest });
}

const methodsOfLinter = ({ settings }: Context): FilterMethod[] =>
  [...readFilterMethods(settings)].map(([name, argument]) => ({ name, argument }));

function check(context: Context, file: LintedFile): void {
  const { source, name, isComponent } = file;
  const location = path.resolve(context.cwd, context.filename);
  const { forms, filterMethods } = readSettings(path.dirname(location));
  // Where there is no fix, `convert` may have left the site too, and a project that wants short forms is not told of it.
  const { allFiles = false, onlyFixable = forms === "short" } = context.options[0] ?? {};
  const hindrance = allFiles ? undefined : hindranceOf(location, source.text, context.cwd);
  // Where a file is outside the build, a report would only ask for a macro that throws.
  if (hindrance === "outside" || (hindrance && (onlyFixable || !hindrance.runner.looksBuilt))) return;

  const subject = subjectOf(file, { openTypes: () => typesOf(source) });
  const { macros, types } = subject;
  const typing = typingOf(subject);
  const packageType = readPackage(packageOf(path.dirname(location)))?.type as string | undefined;
  const scripts = isComponent ? scriptsIfAny(source.text, location) : undefined;
  const settings = { "partial-call": { filterMethods: [...filterMethods, ...methodsOfLinter(context)] } };
  const isChecked = file.isChecked || (forms === "short" && checksJavaScript(location));

  function read(isFilterElsewhere?: ConvertOptions["isFilterElsewhere"]): [Conversion, Finding[]] {
    const options = { forms, settings, isFilterElsewhere, types: filterTypesOf(types) };
    const conversion = readConversion({ source, name, scripts, packageType }, macros, options);
    // What would read worse is not worth a report, nor is generated code. In a filter `absent` is no better than the spread.
    const sites = conversion.sites
      .filter((site) => site.kind === "spread")
      .filter(({ left }) => !left || !(left.code in WORSE || left.code === "filter" || left.code === "generated"));
    if (hindrance) return [conversion, sites.map((site) => ({ site, obstacle: undefined }))];
    const findings = sites.map((site) => {
      const { addsImport } = written(conversion, [site]);
      const finding = examine({ ...file, isChecked }, typing, site, addsImport);
      const obstacle = addsImport ? importObstacle(file, location, packageType) : undefined;
      if (obstacle === "otherScript" || !finding.obstacle) finding.obstacle = obstacle;
      return finding;
    });
    checkBuild(file, conversion, findings);
    const heldBack = new Set(findings.flatMap(({ site, obstacle }) => (obstacle && site.partners) || []));
    return [conversion, findings.filter(({ site, obstacle }) => !onlyFixable || !(obstacle || heldBack.has(site)))];
  }

  // The search of the project for filters takes seconds, so it is made only where there is something to report.
  let [conversion, findings] = read();
  const isFilter = findings.length > 0 ? filtersAround(location, settings) : undefined;
  if (isFilter && findings.some(({ site }) => site.key.properties.some((key) => isFilter(file, key))))
    [conversion, findings] = read(isFilter);
  for (const finding of findings) {
    const { key, keys } = finding.site;
    if (!hindrance) report(context, typing, conversion, finding);
    else context.report({ node: key.spread, messageId: "preferByHand", data: { key: keys[0], why: hindrance.why } });
  }
}

export const preferAbsent: TSESLint.RuleModule<MessageId, Options> = {
  meta: {
    type: "suggestion",
    docs: { description: "Write a conditional spread of one key with absent" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { allFiles: { type: "boolean" }, onlyFixable: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      prefer: "Leave out {{key}} with absent instead of a conditional spread.",
      preferByHand:
        "Leave out {{key}} with absent instead of a conditional spread. There is no automatic fix: {{why}}.",
      undeclared: "The target type does not declare the key {{key}}, and the spread hides that. {{advice}}",
      drops:
        "Leave out {{key}} with absent instead of a conditional spread. Its test also drops {{value}}, which ?? would keep.",
      rewrite: "Rewrite it with absent.",
      keepValue: "Rewrite it with ?? absent, which keeps {{value}}.",
    },
  },
  create(context) {
    const file = fileOf(context);
    // A processor cuts such a block out of a document.
    const isExcerpt = context.filename !== context.physicalFilename;
    if (!file.isSource || (isExcerpt && !context.options[0]?.allFiles)) return {};
    let hasWork = false;
    const visit = (spread: t.Node): void =>
      void (hasWork ||= readConditionalKey(file.source, spread as Spread) !== undefined);
    return {
      SpreadElement: visit,
      JSXSpreadAttribute: visit,
      "Program:exit"(): void {
        if (hasWork) check(context, file);
      },
    };
  },
};
