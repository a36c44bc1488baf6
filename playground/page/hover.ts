// The type of whatever the pointer rests on.
import { hoverTooltip } from "@codemirror/view";
import type { TypedFile } from "../workers/messages";
import { create } from "./dom";
import { compiler } from "./services";

/** How the compiler is to read the editors' text. */
export type Reading = Omit<TypedFile, "text">;

let reading: Reading | undefined;

export function describeWith(newest: Reading): void {
  reading = newest;
}

export const typesOnHover = hoverTooltip(
  async ({ state }, offset) => {
    if (!reading || !compiler.isLoaded) return null;
    const answer = await compiler.ask("describe", { ...reading, text: state.doc.toString(), offset });
    if (!answer || "failure" in answer || !answer.type) return null;
    const dom = create("div", "type", create("pre", "", answer.type), create("p", "", answer.documentation));
    return { pos: answer.range[0], end: answer.range[1], above: true, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);
