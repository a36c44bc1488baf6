// Gathers what the generator builds the site from: the pages, the playground and the package's tarball.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { SITE } from "./address";
import { GATHERED, ROOT, writePages } from "./pages";

/** The generator copies this folder into the site as it is. */
const PUBLIC = path.join(GATHERED, "public");

if (!existsSync(path.join(ROOT, "node_modules")))
  throw new Error("The site serves the packed package. Run npm ci at the root of the repository first.");

rmSync(GATHERED, { recursive: true, force: true });
mkdirSync(PUBLIC, { recursive: true });
await writePages();
execSync(`npm run -s build && npm pack --ignore-scripts --silent --pack-destination "${PUBLIC}"`, {
  cwd: ROOT,
  stdio: "inherit",
});
execSync(`npm run -s site -- ${SITE}`, { cwd: path.join(ROOT, "playground"), stdio: "inherit" });
cpSync(path.join(ROOT, "playground/dist"), path.join(PUBLIC, "playground"), { recursive: true });
