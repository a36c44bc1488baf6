// Expands the <script> blocks of a Vue or Svelte file, before the framework's compiler rewrites them.
import { ExpandError, transform, type Expansion, type Options } from "../index";
import { positionAt } from "../frame";
import type { Component, Script } from "./framework";
import { importsOf, type Imports } from "./imports";
import { declaredBy } from "./scope";
import { readComponent } from "./scripts";
import { linesOf, splice, type Edit } from "./splice";

export function expandComponent(source: string, file: string, options: Options): Expansion | null {
  const component = readComponent(source, file);
  const imports: Imports = new Map(component.scripts.flatMap((script) => [...importsOf(script.code)]));
  const shadowed = new Set<string>();

  const edits = component.scripts.flatMap((script) => {
    // A file may have two blocks, and each sees what the other imports, unless it declares that name itself.
    const own = importsOf(script.code);
    const others = [...imports].filter(([local]) => !own.has(local) && script.code.includes(local));
    const declared = others.length > 0 ? declaredIn(component, script) : [];
    for (const name of declared) shadowed.add(name);
    const borrowed = new Map(others.filter(([local]) => !declared.includes(local)));
    return expandBlock(source, file, script, borrowed, options) ?? [];
  });
  if (edits.length === 0) return null;

  // A template is not JavaScript, so no engine can expand a macro there.
  const reference = component.findReference([...imports.keys()].filter((name) => !shadowed.has(name)));
  if (reference) {
    const reason = `partial-call: ${reference.name} cannot be used in a template. Move the expression into <script>, and use the result here.`;
    throw new ExpandError(reason, file, { ...positionAt(source, reference.offset), source });
  }
  return splice(source, file, edits);
}

/** Nothing, for a script that the framework cannot parse: Svelte 4 knows no TypeScript, and the engine reports a real mistake. */
function declaredIn(component: Component, script: Script): string[] {
  try {
    return component.statements(script).flatMap(declaredBy);
  } catch {
    return [];
  }
}

function expandBlock(
  source: string,
  file: string,
  { code, start, language }: Script,
  borrowed: Imports,
  options: Options,
): Edit | null {
  const imports = [...borrowed].map(
    ([local, exported]) => `import { ${exported} as ${local} } from "partial-call/partialCall.macro";`,
  );
  try {
    const expansion = transform(`${code}\r\n${imports.join("")}\n`, `${file}.${language}`, options);
    return (
      expansion && {
        start,
        end: start + code.length,
        code: fold(expansion.code, linesOf(code).length),
        mappings: expansion.map.mappings,
      }
    );
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    const { reason, line, column } = error;
    if (line === undefined || column === undefined) throw new ExpandError(reason, file);
    const offset =
      linesOf(code)
        .slice(0, line - 1)
        .join("").length +
      column -
      1;
    throw new ExpandError(reason, file, { ...positionAt(source, start + Math.min(offset, code.length)), source });
  }
}

/** Puts the helpers on the block's last line, so that no line below moves. `<script setup>` refuses the engine's `export {}`. */
function fold(code: string, lineCount: number): string {
  const lines = linesOf(code);
  const helpers = lines
    .splice(lineCount)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line !== "export {};");
  const block = lines.join("").replace(/\r\n$/, "");
  return helpers.length === 0 ? block : `${block}${lines.at(-1)!.includes("//") ? "\n" : ";"}${helpers.join(" ")}`;
}
