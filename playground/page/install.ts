// The panel that says how to install the package, and the ways to the docs.
import { byId } from "./dom";

/** The build fills these in. */
declare const COMMANDS: string;
declare const IS_IN_SITE: boolean;

export function setUpInstall(): void {
  const copy = byId("copy");
  byId("commands").textContent = COMMANDS;
  for (const element of document.querySelectorAll(IS_IN_SITE ? ".alone" : ".in-site")) element.remove();
  byId("install").addEventListener("toggle", () => (copy.textContent = "Copy"));
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(COMMANDS);
      copy.textContent = "Copied";
    } catch {
      // The browser refuses the clipboard, so the reader copies the selection.
      getSelection()?.selectAllChildren(byId("commands"));
    }
  });
}
