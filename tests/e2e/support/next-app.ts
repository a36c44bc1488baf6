// The app in fixtures/next has a macro in each kind of file that Next compiles.
import { expect } from "vitest";
import { open, type Tab } from "./browser";
import { SHARED_RESULT } from "./checks";

export const NEXT_SERVER = "--hostname 127.0.0.1 --port $PORT";

/** Next runs instrumentation-client.ts from 15.3 on. */
export async function useNextApp(url: string, { instrumentsClient = true } = {}): Promise<Tab> {
  expect(await (await fetch(`${url}/api/instrumented`)).json()).toEqual(["server"]);
  const route = await fetch(`${url}/api/echo?q=owl`);
  expect(await route.json()).toEqual({ q: "owl" });
  expect([route.headers.get("x-q"), route.headers.get("x-missing")]).toEqual(["owl", null]);

  // Both pages are compiled before one is open, since compiling another can make `next dev` reload it.
  expect(await (await fetch(`${url}/legacy?q=owl`)).text()).toContain("q,pages");
  expect(await (await fetch(url)).text()).toContain('<p id="hook">b</p>');

  const tab = await open(`${url}/legacy?q=owl`);
  const { page, text, problems, hydrated } = tab;
  await hydrated("#pages");
  expect(await text("#pages")).toBe("q,pages");

  await page.goto(url);
  const rendered = () => page.getAttribute("body", "data-rendered");
  await expect.poll(rendered).toBe("b;");
  expect(await Promise.all(["#server", "#workspace", "#client", "#props"].map(text))).toEqual([
    "server",
    "workspace",
    "first",
    "b",
  ]);
  expect(JSON.parse(await text("#shared"))).toEqual(SHARED_RESULT);
  if (instrumentsClient) expect(await page.evaluate("globalThis.instrumented")).toEqual(["client"]);
  await page.click("main button");
  await expect.poll(rendered).toBe("b;action");
  expect(problems).toEqual([]);
  return tab;
}

/** The click renders the component again. Only a memoised one hands its hook the same object both times. */
export async function isMemoised({ page }: Tab): Promise<boolean> {
  return (await page.getAttribute("body", "data-objects")) === "1";
}
