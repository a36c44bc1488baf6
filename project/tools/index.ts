import type { Tool } from "./tool";
import { astro } from "./astro";
import { babel } from "./babel";
import { bun } from "./bun";
import { eslint } from "./eslint";
import { jest } from "./jest";
import { next } from "./next";
import { nuxt } from "./nuxt";
import { oxlint } from "./oxlint";
import { playwright } from "./playwright";
import { rolldown } from "./rolldown";
import { rollup } from "./rollup";
import { rspack } from "./rspack";
import { swc } from "./swc";
import { tsdown } from "./tsdown";
import { tsup } from "./tsup";
import { vite } from "./vite";
import { vitest } from "./vitest";
import { webpack } from "./webpack";

export const TOOLS: readonly Tool[] = [
  vite,
  vitest,
  next,
  nuxt,
  astro,
  tsup,
  tsdown,
  rollup,
  rolldown,
  webpack,
  rspack,
  jest,
  playwright,
  bun,
  babel,
  swc,
  eslint,
  oxlint,
];
