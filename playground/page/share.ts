// The address bar's side of shared links, and the notice that speaks of them.
import { byId } from "./dom";
import { LinkError, readLink, writeLink } from "./link";
import type { Sheet } from "./sheet";

const notice = byId("notice");

export function say(text: string, isProblem = false): void {
  notice.textContent = text;
  notice.classList.toggle("problem", isProblem);
}

function sayWhy(error: unknown): undefined {
  if (!(error instanceof LinkError)) throw error;
  say(error.message, true);
}

export const clearNotice = (): void => say("");

export async function share(sheet: Sheet): Promise<void> {
  const fragment = await writeLink(sheet).catch(sayWhy);
  if (!fragment) return;
  history.replaceState(history.state, "", `#${fragment}`);
  try {
    await navigator.clipboard.writeText(location.href);
    say("The link is copied. It holds your source, and nothing was uploaded.");
  } catch {
    say("The link is in the address bar. It holds your source, and nothing was uploaded.");
  }
}

/** Gives nothing if `hash` is empty, or is a link that cannot be opened. The notice then says why. */
export async function linkedSheet(hash: string): Promise<Sheet | undefined> {
  return hash ? readLink(hash.slice(1)).catch(sayWhy) : undefined;
}
