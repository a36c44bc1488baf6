// The panel that says how to install the package, and the ways to the docs.
import { setUpCopy } from "./copy";
import { byId } from "./dom";

/** The build fills these in. */
declare const COMMANDS: string;
declare const IS_IN_SITE: boolean;

export function setUpInstall(): void {
  const commands = byId("commands");
  commands.textContent = COMMANDS;
  for (const element of document.querySelectorAll(IS_IN_SITE ? ".alone" : ".in-site")) element.remove();
  setUpCopy(
    byId("copy"),
    () => COMMANDS,
    () => getSelection()?.selectAllChildren(commands),
  );
}
