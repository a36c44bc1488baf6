// An app of the size that users build: three providers of the AI SDK, converted to macros, beside large libraries.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Rewrite from "../../rewrite/index.js";
import { BENCH, type Files } from "../support/project.mjs";

const PROVIDERS = ["anthropic", "google", "openai"];

/** It exports `result`: the request that each provider would send, and how much each library exports. */
const ENTRY = `import * as mui from "@mui/material";
import * as effect from "effect";
import * as reactDom from "react-dom/client";
import * as viem from "viem";
import { createAnthropic } from "./anthropic/index";
import { createGoogleGenerativeAI } from "./google/index";
import { createOpenAI } from "./openai/index";

const bodies = [];
const fetch = async (_url, { body }) => {
  bodies.push(JSON.parse(body));
  throw new Error("not sent");
};
const prompt = [{ role: "user", content: [{ type: "text", text: "Hello" }] }];
for (const create of [createAnthropic, createGoogleGenerativeAI, createOpenAI]) {
  await create({ apiKey: "none", fetch })("a-model").doGenerate({ prompt, temperature: 0, maxOutputTokens: 9 }).catch(() => {});
}
if (bodies.length !== 3) throw new Error("A provider made no request.");
export const result = JSON.stringify([bodies, [mui, effect, reactDom, viem].map((library) => Object.keys(library).length)]);
`;

export interface App {
  /** The files of `src`. Those with conditional spreads now import the macro. */
  sources: Files;
  /** JavaScript, to be saved as `src/entry.js`. */
  entry: string;
}

export function app(project: string): App {
  const need = createRequire(path.join(project, "node_modules/partial-call/package.json"));
  const { parse, planConvert } = need("./dist/rewrite/index.js") as typeof Rewrite;
  const sources = PROVIDERS.flatMap((provider) => {
    const folder = path.join(BENCH, "node_modules/@ai-sdk", provider, "src");
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    return names.map((name): [string, string] => {
      const source = fs.readFileSync(path.join(folder, name), "utf8");
      return [path.join(provider, name), planConvert(parse(source, name)).write().text];
    });
  });
  return { sources: Object.fromEntries(sources), entry: ENTRY };
}
