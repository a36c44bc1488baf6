// The address bar's side of shared links, and the notice that speaks of them.
import type { Input } from "../engine/messages";
import { byId } from "./dom";
import { LinkError, readLink, writeLink } from "./link";

const notice = byId("notice");

function say(text: string, isProblem = false): void {
  notice.textContent = text;
  notice.classList.toggle("problem", isProblem);
}

function sayWhy(error: unknown): undefined {
  if (!(error instanceof LinkError)) throw error;
  say(error.message, true);
}

/** The address no longer says what the page shows, so it must not be copied as if it did. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  say("");
}

export async function share(input: Input): Promise<void> {
  const fragment = await writeLink(input).catch(sayWhy);
  if (!fragment) return;
  history.replaceState(null, "", `#${fragment}`);
  try {
    await navigator.clipboard.writeText(location.href);
    say("The link is copied. It holds your source, and nothing was uploaded.");
  } catch {
    say("The link is in the address bar. It holds your source, and nothing was uploaded.");
  }
}

/** Calls `show` if `hash` is a sound link. Sound or not, it stays in the address bar. */
export async function openLink(hash: string, show: (input: Input) => void): Promise<void> {
  if (!hash) return;
  const input = await readLink(hash.slice(1)).catch(sayWhy);
  if (input) show(input);
  history.replaceState(null, "", hash);
}
