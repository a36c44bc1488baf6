// How to make a project around the app's sources for each bundler, and how to see what the built app computes.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { type Files, ROOT } from "../support/project.mjs";

export interface Tool {
  /** Under bench/node_modules. */
  bin: string;
  /** Deleted before each build, with whatever cache the tool keeps there. */
  outDir: string;
  /** The files around `src/entry.js`. */
  scaffold(withPlugin: boolean): Files;
  result(app: string): string | undefined;
}

export const VITE: Tool = {
  bin: "vite/bin/vite.js",
  outDir: "dist",
  scaffold: (withPlugin) => ({
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'import { result } from "./src/entry";\nconsole.log(result);',
    "vite.config.mjs": `${withPlugin ? 'import partialCall from "partial-call/vite";' : ""}
      export default {
        plugins: [${withPlugin ? "partialCall()" : ""}],
        build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: "main.mjs" } } },
      };`,
  }),
  result: (app) => execFileSync(process.execPath, [path.join(app, "dist/main.mjs")], { encoding: "utf8" }),
};

/** The page is a client component, so the app is compiled for the server and for the browser. Next's check for updates is off. */
export const NEXT: Tool = {
  bin: "next/dist/bin/next",
  outDir: ".next",
  scaffold: (withPlugin) => ({
    "app/layout.jsx": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
    "app/page.jsx":
      '"use client";\nimport { result } from "../src/entry";\nexport default function Page() { return <output>{result}</output>; }',
    "next.config.mjs": `${withPlugin ? 'import withPartialCall from "partial-call/next";' : ""}
      const config = { turbopack: { root: ${JSON.stringify(ROOT)} }, experimental: { agentUpgrade: false } };
      export default ${withPlugin ? "withPartialCall(config)" : "config"};`,
  }),
  result: (app) =>
    /<output>(.+?)<\/output>/.exec(readFileSync(path.join(app, ".next/server/app/index.html"), "utf8"))?.[1],
};
