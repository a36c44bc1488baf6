import type { Input } from "../workers/messages";

/** All that the playground shows at one time: a source and its settings. Examples, links and drafts each hold one. */
export interface Sheet extends Input {
  /** What the second pane shows. */
  view: "expansion" | "converted";
  exactOptionalPropertyTypes: boolean;
}

export const DEFAULT_SETTINGS: Omit<Sheet, "source"> = {
  output: "spread",
  view: "expansion",
  exactOptionalPropertyTypes: false,
};

/** Reads what was stored, and gives nothing if it is no sheet. Version 1 of each format has no compiler option. */
export function readSheet(value: unknown): Sheet | undefined {
  const { source, output, view, exactOptionalPropertyTypes = false } = Object(value) as Record<string, unknown>;
  const isSheet =
    typeof source === "string" &&
    (output === "spread" || output === "assign") &&
    (view === "expansion" || view === "converted") &&
    typeof exactOptionalPropertyTypes === "boolean";
  return isSheet ? { source, output, view, exactOptionalPropertyTypes } : undefined;
}
