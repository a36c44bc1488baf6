// The functions that ejected code calls where no spread can do the work. Each is written once, at the end of its file.
import type { Style } from "./style";

/** The parts of a template between « and » are left out of a JavaScript file. */
const omit = (absent: string, test: string, parameter = ""): string => `
function NAME«<Source>»(source«: Source»${parameter})«: PRESENT<Source, ${absent}>» {
  const copy«: Record<PropertyKey, unknown>» = { ...«(»source« as object)» };
  for (const key of Reflect.ownKeys(copy)) if (${test}) delete copy[key];
  return copy« as PRESENT<Source, ${absent}>»;
}`;

const trim = (absent: string, mapped: string): string => `
function NAME«<const Values extends unknown[]>»(...values«: Values») {
  const given = ${mapped};
  while (given.length > 0 && given[given.length - 1] === undefined) given.pop();
  return given« as { [Index in keyof Values]: Exclude<Values[Index], ${absent}> | undefined }»;
}`;

const FALSY = 'null | undefined | false | 0 | ""';

const TEMPLATES = {
  omitNullish: `/** A copy without the keys whose value is null or undefined. */${omit("null | undefined", "NULLISH")}`,
  omitUndefined: `/** A copy without the keys whose value is undefined. */${omit("undefined", "copy[key] === undefined")}`,
  omitFalsy: `/** A copy without the keys whose value is falsy. */${omit(FALSY, "!copy[key]")}`,
  omitBy: `/** A copy without the keys whose value passes the test. */
function NAME«<Source>»(source«: Source», test«: (value: never) => unknown») {
  const object«: Record<PropertyKey, never>» = Object(source);
  let copy«: Partial<Source>» = {};
  for (const key of Reflect.ownKeys(object)) {
    if (!Object.prototype.propertyIsEnumerable.call(object, key)) continue;
    const value = object[key]«!»;
    if (!test(value)) copy = { ...copy, [key]: value };
  }
  return copy;
}`,
  definedArguments: `/** The arguments without those at the end that are undefined. */${trim("undefined", "[...values]")}`,
  nonNullArguments: `/** The arguments with undefined for each null, and without those at the end that are either. */${trim("null", "values.map((value) => value ?? undefined)")}`,
  truthyArguments: `/** The arguments with undefined for each falsy one, and without the falsy ones at the end. */${trim(FALSY, "values.map((value) => value || undefined)")}`,
  givenArguments: `/** Takes each argument as [value], or as [] to leave it out. One that is left out before another becomes undefined. */
function NAME«<const Values extends unknown[]>»(...boxes«: { [Index in keyof Values]: Values[Index][] }») {
  while (boxes.length > 0 && boxes[boxes.length - 1]?.length === 0) boxes.pop();
  return boxes.map(([value]) => value)« as { [Index in keyof Values]: Values[Index] | undefined }»;
}`,
};

/** An index signature promises no key, so it needs no `?`. */
const PRESENT = `/** A key is optional where its value may be one of the absent ones. */
type PRESENT<Source, Absent> = { [Key in keyof Source as string extends Key ? never : Key]?: Exclude<Source[Key], Absent> } & {
  [Key in keyof Source as string extends Key ? Key : [Source[Key] & Absent] extends [never] ? Key : never]: Exclude<Source[Key], Absent>;
};`;

export type Helper = keyof typeof TEMPLATES;

export const HELPERS = Object.keys(TEMPLATES) as Helper[];

/** The globals that a helper reads. */
export const globalsOf = (helper: Helper): string[] =>
  ["Reflect", "Object", "undefined"].filter((name) => TEMPLATES[helper].includes(name));

/** @param nameFor Gives the name that a helper, or the type `Present`, has in the file. */
export function writeHelpers(
  helpers: Helper[],
  isTyped: boolean,
  { nullCheck }: Style,
  nameFor: (name: string) => string,
): string[] {
  const isNullish = nullCheck === "strict" ? "copy[key] === null || copy[key] === undefined" : "copy[key] == null";
  const texts = helpers.map((helper) =>
    TEMPLATES[helper].replace("NULLISH", isNullish).replace("NAME", nameFor(helper)),
  );
  if (!isTyped) return texts.map((text) => text.replace(/«.*?»/g, ""));
  return [...texts, ...(texts.some((text) => text.includes("PRESENT")) ? [PRESENT] : [])].map((text) =>
    text.replace(/[«»]/g, "").replaceAll("PRESENT", nameFor("Present")),
  );
}
