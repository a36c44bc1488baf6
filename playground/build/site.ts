// Builds the page into dist/. It bundles the engine from this checkout's source, so the root needs no install.
// The docs site passes its own address as the one argument, and then holds the page in its folder playground/.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { installCommands, withDownload } from "./commands";
import { declarations } from "./declarations";
import { EXAMPLES } from "./examples";
import { licencesOf } from "./licences";

const [address] = process.argv.slice(2);

const COMMON = {
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  legalComments: "none",
  // For the packages that the rewriter imports from outside this folder.
  nodePaths: ["node_modules"],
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
    engine: "workers/engine.ts",
    convert: "workers/convert.ts",
    typescript: "workers/typescript.ts",
    sandbox: "sandbox/worker.ts",
  },
  outdir: "dist",
  // TypeScript asks for this only in Node.
  external: ["source-map-support"],
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
  define: {
    BUILT_EXAMPLES: JSON.stringify(EXAMPLES),
    COMMANDS: JSON.stringify(address ? withDownload(installCommands(), address) : installCommands()),
    IS_IN_SITE: String(Boolean(address)),
    FRAME_SCRIPT: JSON.stringify(frame.outputFiles[0]?.text),
    "import.meta.url": "location.href",
  },
});
copyFileSync("../swc-plugin/transform.wasm", "dist/transform.wasm");
writeFileSync("dist/declarations.json", JSON.stringify(declarations()));
writeFileSync("dist/licences.txt", licencesOf(Object.keys(site.metafile.inputs)));
console.log(`The playground is built in ${path.resolve("dist")}`);
