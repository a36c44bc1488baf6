// The comments that switch a lint rule off. They silence the command too, in any form that ESLint or oxlint takes.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Finding } from "./check";
import type { Source } from "../syntax/read/source";

const DIRECTIVE = /^(?:es|ox)lint-(disable(?:-next)?-line|disable|enable)(?:\s+(.*))?$/s;
/** What follows it is the author's reason. */
const REASON = /\s-{2,}(?:\s|$)/;

const wordsOf = ({ value }: t.Comment): string => value.split(REASON)[0]!.trim();

/** An empty list names every rule. oxlint also takes a name without its plugin. */
function names(list: string, rule: string): boolean {
  const listed: string[] = list.match(/[^\s,"']+/g) ?? [];
  return listed.length === 0 || listed.includes(`partial-call/${rule}`) || listed.includes(rule);
}

/** Whether the comment is a config for the whole file, such as `eslint partial-call/valid: off`. */
function configuresOff(comment: t.Comment, rule: string): boolean {
  const off = new RegExp(String.raw`^eslint\s(?:.*[\s,])?["']?partial-call/${rule}["']?\s*:[\s["']*(?:off|0)\b`, "s");
  return comment.type === "Block" && off.test(wordsOf(comment));
}

export function isSilenced({ ast, text }: Source, { rule, range: [start] }: Finding): boolean {
  // As a parser counts lines, which is not as an editor does.
  const line = text.slice(0, start).split(/\r\n?|[\n\u2028\u2029]/).length;
  let isOff = false;
  for (const comment of ast.comments) {
    if (configuresOff(comment, rule)) return true;
    const [, action, list = ""] = DIRECTIVE.exec(wordsOf(comment)) ?? [];
    if (!action || !names(list, rule)) continue;
    if (action === "disable-line" && comment.loc.start.line === line) return true;
    if (action === "disable-next-line" && comment.loc.end.line + 1 === line) return true;
    if (!action.endsWith("line") && comment.range[0] <= start) isOff = action === "disable";
  }
  return isOff;
}
