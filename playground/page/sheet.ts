import type { Input } from "../workers/messages";

/** All that the playground shows at one time: a source and its settings. Examples, links and drafts each hold one. */
export interface Sheet extends Input {
  /** What the second pane shows. */
  view: "expansion" | "converted";
}

export function isSheet(value: unknown): value is Sheet {
  const { source, output, view } = Object(value) as Record<string, unknown>;
  return (
    typeof source === "string" &&
    (output === "spread" || output === "assign") &&
    (view === "expansion" || view === "converted")
  );
}
