// Expands the <script> blocks of a Vue or Svelte file, before the framework's compiler rewrites them.
import { ExpandError, transform, type Expansion, type Options } from "../../transform";
import { positionAt } from "../../transform/frame";
import type { Component, Script } from "./framework";
import { importsOf, type Imports } from "./imports";
import { declaredBy } from "./scope";
import { splice } from "./splice";
import { readSvelte } from "./svelte";
import { readVue } from "./vue";

export function expandComponent(source: string, file: string, options: Options): Expansion | null {
  const component = (file.endsWith(".vue") ? readVue : readSvelte)(source, file);
  const imports: Imports = new Map(component.scripts.flatMap((script) => [...importsOf(script.code)]));
  const shadowed = new Set<string>();

  const edits = component.scripts.flatMap((script) => {
    // A file may have two blocks, and each sees what the other imports, unless it declares that name itself.
    const own = importsOf(script.code);
    const others = [...imports].filter(([local]) => !own.has(local) && script.code.includes(local));
    const declared = others.length > 0 ? declaredIn(component, script) : [];
    for (const name of declared) shadowed.add(name);
    const borrowed = new Map(others.filter(([local]) => !declared.includes(local)));
    const expansion = expandBlock(source, file, script, borrowed, options);
    return expansion ? [{ start: script.start, end: script.start + script.code.length, ...expansion }] : [];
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

function expandBlock(source: string, file: string, script: Script, borrowed: Imports, options: Options): Expansion | null {
  // Blanks in place of the markup give errors and the source map their true lines and columns.
  const blanks = source.slice(0, script.start).replace(/[^\n]/g, " ");
  const imports = [...borrowed].map(([local, exported]) => `\nimport { ${exported} as ${local} } from "partial-call/partialCall.macro";`);
  try {
    return transform(blanks + script.code + imports.join(""), `${file}.${script.language}`, options);
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    const { reason, line, column } = error;
    throw new ExpandError(reason, file, line === undefined || column === undefined ? undefined : { line, column, source });
  }
}
