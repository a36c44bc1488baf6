// Builds the page into dist/. It bundles the engine from this checkout's source, so the root needs no install.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { EXAMPLES } from "./examples";
import { licencesOf } from "./licences";

const COMMON = {
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  legalComments: "none",
} satisfies BuildOptions;

// The frame has no origin and may load nothing, so its script is handed to it as text.
const frame = await build({ ...COMMON, entryPoints: ["sandbox/frame.ts"], write: false });

rmSync("dist", { recursive: true, force: true });
const site = await build({
  ...COMMON,
  entryPoints: {
    index: "page/index.html",
    icon: "page/icon.svg",
    style: "page/style.css",
    page: "page/main.ts",
    engine: "engine/worker.ts",
    sandbox: "sandbox/worker.ts",
  },
  outdir: "dist",
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
  define: {
    EXAMPLES: JSON.stringify(EXAMPLES),
    FRAME_SCRIPT: JSON.stringify(frame.outputFiles[0]?.text),
    "import.meta.url": "location.href",
  },
});
copyFileSync("../swc-plugin/transform.wasm", "dist/transform.wasm");
writeFileSync("dist/licences.txt", licencesOf(Object.keys(site.metafile.inputs)));
console.log(`The playground is built in ${path.resolve("dist")}`);
