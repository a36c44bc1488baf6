// Expands the <script> blocks of a Vue or Svelte file, before the framework's compiler rewrites them.
import { ExpandError, transform, type Expansion, type Options } from "../index";
import { positionAt } from "../frame";
import type { Component, Script } from "./framework";
import { MACRO_NAME } from "../mentions";
import { linesOf, splice, type Edit } from "../maps/splice";
import { outline } from "../outline";
import { declaredBy } from "./scope";
import { readComponent } from "./scripts";

/** Each local name that a script imports from the macro, with the export that it stands for. */
type Imports = Map<string, string>;

export function expandComponent(source: string, file: string, options: Options): Expansion | null {
  const component = readComponent(source, file);
  const importsByScript = component.scripts.map((script) => importsOf(script, file));
  const imports: Imports = new Map(importsByScript.flatMap((own) => [...own]));
  const shadowed = new Set<string>();

  const edits = component.scripts.flatMap((script, index) => {
    // A file may have two blocks, and each sees what the other imports, unless it declares that name itself.
    const others = [...imports].filter(([local]) => !importsByScript[index]!.has(local) && script.code.includes(local));
    const declared = others.length > 0 ? declaredIn(component, script) : [];
    for (const name of declared) shadowed.add(name);
    const borrowed = new Map(others.filter(([local]) => !declared.includes(local)));
    return expandBlock(source, file, script, borrowed, options) ?? [];
  });
  if (edits.length === 0) return null;
  const expansion = splice(source, file, edits);

  // A template is not JavaScript, so no engine can expand a macro there.
  const names = [...imports.keys()].filter((name) => !shadowed.has(name));
  const reference = component.findReference(names, expansion.code);
  if (reference) {
    const reason = `partial-call: ${reference.name} cannot be used in a template. Move the expression into <script>, and use the result here.`;
    throw new ExpandError(reason, file, { ...positionAt(source, reference.offset), source });
  }
  return expansion;
}

/** A script that does not parse has none. Its expansion then reports the mistake. */
function importsOf({ code, language }: Script, file: string): Imports {
  return new Map(code.includes(MACRO_NAME) ? outline(code, `${file}.${language}`)?.imports : []);
}

/** The names that a script declares. It gives none if the framework cannot parse it, as Svelte 4 cannot TypeScript. */
function declaredIn(component: Component, script: Script): string[] {
  try {
    return component.statements(script).flatMap(declaredBy);
  } catch {
    return [];
  }
}

/** The engine gets the block as a file of its own, with the other block's imports on an added last line. */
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

/**
 * Puts the helpers, which the engine adds at the end, on the block's last line, so that no line below moves. It drops the
 * `export {}` that keeps a file a module, which `<script setup>` refuses.
 */
function fold(code: string, lineCount: number): string {
  const lines = linesOf(code);
  const helpers = lines
    .splice(lineCount)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line !== "export {};");
  const block = lines.join("").replace(/\r\n$/, "");
  return helpers.length === 0 ? block : `${block}${lines.at(-1)!.includes("//") ? "\n" : ";"}${helpers.join(" ")}`;
}
