// Gathers what the generator builds the site from: the pages and their old addresses, the manual as one text, the
// playground and the package's tarball.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { SITE } from "./address";
import { manualAsText } from "./llms";
import { GATHERED, PAGES, ROOT, writePages } from "./pages";
import { redirectsFor } from "./redirects";

/** The generator copies this folder into the site as it is. */
const PUBLIC = path.join(GATHERED, "public");

if (!existsSync(path.join(ROOT, "node_modules")))
  throw new Error("The site serves the packed package. Run npm ci at the root of the repository first.");

rmSync(GATHERED, { recursive: true, force: true });
mkdirSync(path.join(PUBLIC, "docs"), { recursive: true });
await writePages();
for (const [file, text] of redirectsFor(PAGES)) writeFileSync(path.join(PUBLIC, file), text);
// Hosts name no encoding for a .txt file, and a browser then guesses it, unless the file starts with this mark.
writeFileSync(path.join(PUBLIC, "llms.txt"), `\uFEFF${manualAsText()}`);
execSync(`npm run -s build && npm pack --ignore-scripts --silent --pack-destination "${PUBLIC}"`, {
  cwd: ROOT,
  stdio: "inherit",
});
execSync(`npm run -s site -- ${SITE}`, { cwd: path.join(ROOT, "playground"), stdio: "inherit" });
cpSync(path.join(ROOT, "playground/dist"), path.join(PUBLIC, "playground"), { recursive: true });
