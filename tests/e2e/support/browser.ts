// Real Chromium, from the CHROMIUM setting or from PATH.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { onTestFinished } from "vitest";
import { FOLDER } from "./project";

const { chromium } = createRequire(path.join(FOLDER, "drivers/package.json"))("playwright-core");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function findChromium(): string {
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error("These tests need Chromium. Put it on PATH, or set CHROMIUM to its path.");
  return found;
}

export const launchOptions = () => ({ executablePath: findChromium(), args: QUIET });

/** Opens a page until the current test ends. `problems` gathers uncaught and logged errors, hydration errors among them. */
export async function open(url: string) {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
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
