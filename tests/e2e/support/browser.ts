// Real Chromium and Firefox, from the settings CHROMIUM and FIREFOX or from PATH.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { onTestFinished } from "vitest";
import { FOLDER } from "./project";

const driver = createRequire(path.join(FOLDER, "drivers/package.json"));

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const QUIET_FIREFOX = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

function find(browser: string, programs: string[]): string {
  const [folders, setting] = [process.env.PATH.split(path.delimiter), browser.toUpperCase()];
  const candidates = programs.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = process.env[setting] ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`These tests need ${browser}. Put it on PATH, or set ${setting} to its path.`);
  return found;
}

export const launchOptions = () => ({
  executablePath: find("Chromium", ["chromium", "chromium-browser", "google-chrome"]),
  args: QUIET,
});

export const LAUNCH = {
  Chromium: () => driver("playwright-core").chromium.launch(launchOptions()),
  // This channel drives an ordinary Firefox through WebDriver BiDi. Playwright 1.66 sends it a command that the ESR lacks.
  Firefox: () =>
    driver("playwright-for-firefox").firefox.launch({
      channel: "moz-firefox",
      executablePath: find("Firefox", ["firefox-esr", "firefox"]),
      firefoxUserPrefs: QUIET_FIREFOX,
    }),
};

/** Opens a page in Chromium until the current test ends. */
export async function open(url: string) {
  const browser = await LAUNCH.Chromium();
  onTestFinished(() => browser.close());
  return openIn(await browser.newPage(), url);
}

/** `problems` gathers uncaught and logged errors, hydration errors among them. */
export async function openIn(page, url: string) {
  page.setDefaultTimeout(180_000);

  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(url);

  /** For `expect.poll`: it has no text while the element is missing or the page is loading. */
  const text = (selector: string): Promise<string> =>
    page
      .locator(selector)
      .allInnerTexts()
      .then(
        (texts) => texts.join("\n"),
        () => "",
      );
  /** Until React has hydrated an element, it ignores what the user does to it. */
  const hydrated = (selector: string): Promise<unknown> =>
    page.waitForFunction(
      (css) => Object.keys(document.querySelector(css) ?? {}).some((key) => key.startsWith("__reactProps")),
      selector,
    );
  return { page, problems, text, hydrated };
}

export type Tab = Awaited<ReturnType<typeof open>>;
