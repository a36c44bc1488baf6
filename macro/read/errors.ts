import type { types as t } from "@babel/core";
import messages from "../data/messages.json";

export type Message = keyof typeof messages;

/** A mistake in the user's source or options. The entry that catches it adds the code frame. */
export class BuildError extends Error {
  constructor(
    readonly node: t.Node | null,
    message: Message,
    ...details: string[]
  ) {
    super(
      `partial-call: ${messages[message].replace(/\{(\d)\}/g, (_, index: string) => details[Number(index)] ?? "")}`,
    );
  }
}
