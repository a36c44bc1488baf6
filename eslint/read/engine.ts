// Asks the engine what the build would say.
import { buildError as errorIn } from "../../checks/valid";
import type { ExpandError } from "../../transform";
import type { File } from "./file";

/** @param text The file's text, or what a fix would make of it. */
export const buildError = ({ name }: File, text: string): ExpandError | undefined => errorIn(name, text);
