// The two checks of database filters, and the words of their findings.
import { MACRO_NAME } from "../../macro/specifier";
import { unwrap } from "../../syntax/read/syntax";
import type { Check, Finding, Modules, RuleName, Subject } from "../check";
import type { Call } from "./call";
import { findMacroLosses, type MacroLoss } from "./lost";
import { moduleOf } from "./modules";
import { addressOf, stepsTo, type Value } from "./reader";
import { candidatesIn, looksLikeQuery, type Match, matchCall, mentionsMethod, METHODS } from "./search";
import { readFilterMethods } from "./settings";
import { keyOf, shapesIn, type Slot, slotsIn } from "./shapes";
import { findUndefinedLosses, type UndefinedKeys, type UndefinedLoss } from "./undefined";
import { type Ask, optionShapes, Wrappers } from "./wrappers";

const CHECK_FIRST = "Check the value first, and return or throw.";

/** How a finding speaks of a lost condition and of its query. */
interface Terms {
  /** The method, with its place if the finding lies in a caller. */
  query: string;
  key: string | undefined;
  /** Whether the finding stands at a call or a name that leads to the condition, and not at the condition itself. */
  isRemote: boolean;
}

type Words = Pick<Finding, "kind" | "problem" | "mend">;

/** A path without the folders that it shares with another. */
function shortPath(path: string, from: string): string {
  const [parts, others] = [path.split(/[\\/]/), from.split(/[\\/]/)];
  return parts.slice(parts.findIndex((part, index) => part !== others[index])).join("/");
}

function queryName({ method, reader, callee }: Call, place: Value): string {
  if (reader === place.reader) return method;
  const { line } = callee.loc.end;
  return `the ${method} ${reader.name === place.reader.name ? `on line ${line}` : `at ${shortPath(reader.name!, place.reader.name!)}:${line}`}`;
}

/** Reads each query of a file, also for the calls of its wrappers. A loss is reported once, in the innermost code that shows it. */
function report<Loss extends { slot: Slot }>(
  rule: RuleName,
  subject: Subject,
  lossesOf: (match: Match, ask: Ask) => Loss[],
  wordsFor: (loss: Loss, terms: Terms) => Words,
): Finding[] {
  const own = readFilterMethods(subject.settings);
  const module = moduleOf(subject);
  const wrappers = new Wrappers(moduleOf);
  const findings = new Map<string, Finding>();
  for (const node of candidatesIn(module, subject.nodes, own))
    wrappers.follow<string[]>({ reader: module, node }, [], (reader, ask, known) => {
      const match = matchCall(reader, node, own);
      const hasFilter = match.readings.some(({ filters }) => filters.some(({ operands }) => operands.length > 0));
      if (!hasFilter && match.origin !== "other") ask(optionShapes(match.call));
      const addressIn = ({ slot }: Loss): string => addressOf(slot.reader, slot.node);
      const losses = lossesOf(match, ask).filter((loss) => !known.includes(addressIn(loss)));
      for (const loss of losses) {
        const place = stepsTo(loss.slot.reader).at(-1) ?? loss.slot;
        const terms = { query: queryName(match.call, place), key: keyOf(loss.slot), isRemote: place !== loss.slot };
        const address = addressOf(place.reader, place.node);
        const file = place.reader.name === module.name ? {} : { file: place.reader.name! };
        if (!findings.has(address))
          findings.set(address, { rule, ...file, range: place.node.range, ...wordsFor(loss, terms) });
      }
      return [...known, ...losses.map(addressIn)];
    });
  return [...findings.values()];
}

function undefinedWords({ kind, slot }: UndefinedLoss, { query, key, isRemote }: Terms): Words {
  const keys =
    slot.added || slot.node.type !== "SpreadElement"
      ? []
      : shapesIn(slot)
          .flatMap(slotsIn)
          .flatMap((each) => keyOf(each) ?? []);
  const named = key === "where" ? undefined : (key ?? keys[0]);
  const value = key ? `the value of ${key}` : isRemote ? "the value that this gives" : "this value";
  if (kind === "read") {
    const problem = `Every condition of ${query.includes(" ") ? query : `this ${query}`} may be left out, and it then returns whichever row comes first.`;
    return {
      kind,
      problem,
      mend: `Check ${named ? `the value of ${named}` : "the value"} first, and return or throw.`,
    };
  }
  const conditions = named ? `the condition on ${named}` : "its conditions";
  const problem =
    kind === "undefined"
      ? `When ${value} is undefined, ${query} ignores that condition and matches more rows.`
      : isRemote || unwrap(slot.value).type === "CallExpression"
        ? `This may leave ${named ? conditions : "conditions"} out of the filter of ${query}, which then matches more rows.`
        : `This leaves ${conditions} out of the filter of ${query} when the test fails, and the filter then matches more rows.`;
  return { kind, problem, mend: CHECK_FIRST };
}

function macroWords({ cause, slot }: MacroLoss, { query, key, isRemote }: Terms): Words {
  const here =
    slot.node.type === "Property"
      ? "this key"
      : slot.node.type === "SpreadElement"
        ? "keys of this spread"
        : "this value";
  const part = key ?? (isRemote ? "a condition" : here);
  return cause === "policy"
    ? {
        kind: "judged",
        problem: `The macro leaves ${part} out of the filter of ${query} when it is absent, and the filter then matches more rows.`,
        mend: "Check the value first, and pass it without the macro or in keep().",
      }
    : {
        kind: "marked",
        problem: `${cause} may leave ${part} out of the filter of ${query}, which then matches more rows.`,
        mend: "Check the condition first, and return or throw.",
      };
}

const mayHoldQuery: Check["mayApply"] = (text, settings) => mentionsMethod(text, METHODS, readFilterMethods(settings));

function hasQuery(subject: Subject): boolean {
  const [module, own] = [moduleOf(subject, false), readFilterMethods(subject.settings)];
  return candidatesIn(module, subject.nodes, own).some((node) => looksLikeQuery(module, node, own));
}

const usesMacros = new WeakMap<Modules, boolean>();

/** A macro may stand in a helper or in a caller, so any file of the project counts. */
function mayMeetMacro({ macros, modules }: Subject): boolean {
  if (macros.references.size > 0 || !modules) return macros.references.size > 0;
  if (!usesMacros.has(modules))
    usesMacros.set(
      modules,
      modules.paths.some((path) => modules.textOf(path).includes(MACRO_NAME)),
    );
  return usesMacros.get(modules)!;
}

export const noUndefinedFilter: Check = {
  rule: "no-undefined-filter",
  description: "Disallow a database filter that loses a condition when a value is undefined",
  kinds: ["undefined", "empty", "read"],
  reportsInCallers: true,
  mayApply: mayHoldQuery,
  needsTypes: hasQuery,
  run(subject) {
    const undefinedKeys = subject.options?.undefinedKeys as UndefinedKeys | undefined;
    return report(this.rule, subject, (match, ask) => findUndefinedLosses(match, ask, undefinedKeys), undefinedWords);
  },
};

export const noLostFilter: Check = {
  rule: "no-lost-filter",
  description: "Disallow leaving a key out of the filter of a delete or an update",
  kinds: ["marked", "judged"],
  reportsInCallers: true,
  mayApply: mayHoldQuery,
  needsTypes: (subject) => subject.macros.references.size > 0 && hasQuery(subject),
  run(subject) {
    return mayMeetMacro(subject) ? report(this.rule, subject, findMacroLosses, macroWords) : [];
  },
};
