// Finds the conditional spreads and the ladders of a file, and decides how each may be written.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Forms } from "../../project/settings";
import { type Note, placeOf, type Reason, type Site } from "../plan";
import { holdsDirective, isUnderDirective, lineAround } from "../../syntax/read/directives";
import { isGenerated } from "../../syntax/read/generated";
import type { Macros } from "../../syntax/read/macros";
import type { File, Source } from "../../syntax/read/source";
import { isSpread, isStatementList, type Literal, nameOf } from "../../syntax/read/syntax";
import { endOfRemarks, endOfStatement, holds, spansLines } from "../../syntax/read/tokens";
import { draftOf, WIDTH } from "../../syntax/write/changes";
import { scriptAround } from "../../syntax/write/imports";
import { type ConditionalKey, readConditionalKey } from "../../syntax/read/conditional-key";
import { type CompactPolicy, policyAround, policyOf } from "./compact";
import { formOf, formsIn } from "./form";
import { type Ladder, laddersIn, type Rung } from "./ladder";
import { type Obstacle, OBSTACLES, rungObstacle, settledName, spreadObstacle } from "./obstacles";
import { type Key, printProperty } from "./print";
import { whyWorse, WORSE } from "./reading";
import { companionsOf, goesOn, isOutnumbered, whyNotShort } from "./short";

export type Spelling = "absent" | "compact around" | "compact spread";
type Why = Obstacle | keyof typeof WORSE;

interface Common extends Site {
  spellings: Spelling[];
  literal: Literal;
  /** The keys that it adds to the literal. */
  added: Key[];
  /** The policy of the spelling "compact around". */
  around?: CompactPolicy;
}

export type SpreadSite = Common & { kind: "spread"; key: ConditionalKey };
export type LadderSite = Common & { kind: "ladder"; ladder: Ladder };
export type ConvertSite = SpreadSite | LadderSite;

interface SiteReader {
  file: File;
  macros: Macros;
  forms: Forms;
  /** Whether a property or a literal is part of a database filter. */
  isFilter(node: t.Node): boolean;
  /** The same through other files. That is costly to find out, so it is asked only about what would otherwise change. */
  isFilterElsewhere(node: t.Node): boolean;
}

const reasonFor = (code: Why): Reason => ({
  code,
  why: code in WORSE ? WORSE[code as keyof typeof WORSE] : OBSTACLES[code as Obstacle].why,
});

function leave(site: ConvertSite, why: Why): void {
  site.spellings = [];
  site.left = reasonFor(why);
}

function summarize(
  source: Source,
  added: Key[],
  why: Why | undefined,
): Omit<Common, "kind" | "literal" | keyof ReturnType<typeof placeOf>> {
  const keyOf = ({ node }: Key): string => nameOf(node) ?? `[${source.getText((node as t.Property).key)}]`;
  const notesOf = (key: Key): Note[] =>
    formsIn(key.form).flatMap((form) =>
      form.kind === "||" ? [{ kind: "truthiness", key: keyOf(key), range: form.value.range }] : [],
    );
  return {
    added,
    keys: added.map(keyOf),
    notes: added.flatMap(notesOf),
    spellings: why ? [] : ["absent"],
    left: why && reasonFor(why),
  };
}

/** A directive covers one line. So the key must stay on that line, also once a formatter has seen it. */
function upsetsDirective(source: Source, spread: t.Node, key: Key): boolean {
  const [start, end] = spread.range;
  if (holdsDirective(source, spread.range)) return true;
  if (!isUnderDirective(source, start) && !isUnderDirective(source, end)) return false;
  const line = lineAround(source, start);
  const printed = draftOf(source, printProperty({ source, macro: (name) => name }, key, undefined));
  return spansLines(source, spread.range) || line[1] - line[0] - (end - start) + printed.length > WIDTH;
}

function readSpread({ file: { source }, macros, forms, isFilter }: SiteReader, key: ConditionalKey): SpreadSite {
  const { spread, properties, choice } = key;
  const added: Key = { node: properties[0], form: formOf(source, choice) };
  const why =
    (properties.some(isFilter) ? "filter" : undefined) ??
    (forms === "short" ? whyNotShort(source, macros, added, spread) : undefined) ??
    whyWorse(source, added.form) ??
    spreadObstacle(source, macros, key) ??
    (upsetsDirective(source, spread, added) ? "directive" : undefined);
  return {
    kind: "spread",
    key,
    literal: spread.parent as Literal,
    ...placeOf(spread),
    ...summarize(source, [added], why),
  };
}

/** Takes the rungs up to the first that must stay, since a later one cannot move past it. */
function readLadder({ file, macros, forms, isFilter }: SiteReader, ladder: Ladder): LadderSite {
  const { source } = file;
  const { declaration, literal, rungs } = ladder;
  const keys = rungs.map(({ target, choice }): Key => ({ node: target, form: formOf(source, choice) }));
  const endOf = ({ statement }: Rung): number => endOfRemarks(source, endOfStatement(source, statement));
  const reasons = rungs.map((rung, index): Why | undefined => {
    if (isFilter(literal)) return "filter";
    const unwanted = forms === "short" && whyNotShort(source, macros, keys[index]!);
    if (unwanted) return unwanted;
    if (!holds(scriptAround(file, declaration), rung.statement.range)) return "script";
    const isCovered =
      isUnderDirective(source, declaration.range[0]) || holdsDirective(source, [declaration.range[0], endOf(rung)]);
    return (
      rungObstacle(source, ladder, rung) ?? whyWorse(source, keys[index]!.form) ?? (isCovered ? "directive" : undefined)
    );
  });
  const stop = reasons.findIndex((why) => why !== undefined);
  const isPartial = forms === "short" && (stop >= 0 || goesOn(ladder));
  const count = stop < 0 ? rungs.length : Math.max(stop, 1);
  return {
    kind: "ladder",
    ladder: { ...ladder, rungs: rungs.slice(0, count) },
    literal,
    ...placeOf(declaration),
    range: [declaration.range[0], endOf(rungs[count - 1]!)],
    ...summarize(source, keys.slice(0, count), reasons[0] ?? (isPartial ? "apart" : undefined)),
  };
}

export function groupByLiteral(sites: Iterable<ConvertSite>): Map<Literal, ConvertSite[]> {
  const groups = new Map<Literal, ConvertSite[]>();
  for (const site of sites) groups.set(site.literal, [...(groups.get(site.literal) ?? []), site]);
  return groups;
}

function offerCompact(source: Source, literal: t.ObjectExpression, sites: ConvertSite[]): void {
  const spreads = new Set<t.Node>(sites.flatMap((site) => (site.kind === "spread" ? [site.key.spread] : [])));
  const around = policyAround(
    sites.flatMap(({ added }) => added.map(({ form }) => form)),
    literal.properties.filter((entry) => !spreads.has(entry)),
  );
  for (const site of sites) {
    if (isUnderDirective(source, site.range[0]) || isUnderDirective(source, literal.range[0])) continue;
    site.around = around;
    if (around) site.spellings.push("compact around");
    if (site.added.every(({ form }) => policyOf(form))) site.spellings.push("compact spread");
  }
}

/** Leaves each spread of one literal whose companions do not all change, and names the partners of the rest. */
function keepTogether(source: Source, sites: SpreadSite[]): void {
  const needs = new Map(sites.map((site) => [site, companionsOf(source, site.key.spread, site.added[0]!)]));
  const dependentsOf = (spread: t.Node): SpreadSite[] => {
    const found = new Set<SpreadSite>();
    const causes = [spread];
    for (const cause of causes)
      for (const [site, companions] of needs)
        if (site.key.spread !== spread && !found.has(site) && companions.some((it) => it === cause)) {
          found.add(site);
          causes.push(site.key.spread);
        }
    return [...found];
  };
  const changing = new Set<t.Node>(sites.map(({ key }) => key.spread));
  const staying = new Set([...needs.values()].flat().filter((spread) => !changing.has(spread)));
  for (const site of [...staying].flatMap(dependentsOf)) leave(site, "apart");
  const rest = sites.filter(({ left }) => !left);
  const spreads = rest.map(({ key }) => key.spread);
  if (isOutnumbered(spreads)) return rest.forEach((site) => leave(site, "apart"));
  for (const site of rest) site.partners = dependentsOf(site.key.spread).filter(({ left }) => !left);
}

/** @param nodes All those of the file. */
export function findConvertSites(reader: SiteReader, nodes: t.Node[]): ConvertSite[] {
  const { file } = reader;
  const { source } = file;
  const ladders = nodes.filter(isStatementList).flatMap((block) => laddersIn(source, block));
  const keys = nodes.flatMap((node) => {
    if (!isSpread(node) || !/^(?:ObjectExpression|JSXOpeningElement)$/.test(node.parent.type)) return [];
    const key = readConditionalKey(source, node);
    // `absent` cannot stand at `__proto__`, nor in the template of a component.
    const isInTemplate = file.scripts?.every(({ start, code }) => !holds([start, start + code.length], node.range));
    return key && settledName(source, key.properties[0]) !== "__proto__" && !isInTemplate ? [key] : [];
  });
  const sites = [...keys.map((key) => readSpread(reader, key)), ...ladders.map((it) => readLadder(reader, it))];
  if (sites.length > 0 && isGenerated(file)) for (const site of sites) leave(site, "generated");
  for (const site of sites.filter(({ left }) => !left))
    if ((site.kind === "spread" ? site.key.properties : [site.literal]).some(reader.isFilterElsewhere))
      leave(site, "filter");
  for (const [literal, group] of groupByLiteral(sites.filter(({ left }) => !left))) {
    const spreads = group.filter((site) => site.kind === "spread");
    if (reader.forms === "short") keepTogether(source, spreads);
    else if (literal.type === "ObjectExpression") offerCompact(source, literal, group);
  }
  return sites.sort((a, b) => a.range[0] - b.range[0]);
}
