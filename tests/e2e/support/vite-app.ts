// The apps in fixtures/tools/apps show the keys of two objects, and have a button that adds a key.
import { expect } from "vitest";
import { open, type Tab } from "./browser";

export const VITE_SERVER = "--host 127.0.0.1 --port $PORT --strictPort";

/** The text of `#more`, before and after the click. */
export const MORE = {
  react: ["hook", "hook"],
  vue: ["size,tag", "size,tag,page"],
  svelte: ["size,tag", "size,tag,page"],
};

export async function useApp(url: string, app: keyof typeof MORE): Promise<Tab> {
  const tab = await open(url);
  const shown = () => Promise.all([tab.text("#keys"), tab.text("#more")]);
  await expect.poll(shown).toEqual(["first", MORE[app][0]]);
  await tab.page.click("button");
  await expect.poll(shown).toEqual(["first,page", MORE[app][1]]);
  if (app === "react") expect(await tab.text("#inline")).toBe("inline");
  expect(tab.problems).toEqual([]);
  return tab;
}
