// Packs the package once, into the folder outside the checkout that holds every test project.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export default function setup(): () => Promise<void> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-e2e-")));
  process.env.E2E_FOLDER = folder;

  execFileSync("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], { stdio: "pipe" });
  fs.renameSync(path.join(folder, fs.readdirSync(folder)[0]), path.join(folder, "partial-call.tgz"));

  const drivers = path.join(folder, "drivers");
  fs.cpSync("tests/e2e/fixtures/drivers", drivers, { recursive: true });
  execFileSync("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier"], {
    cwd: drivers,
    stdio: "pipe",
  });

  return async () => {
    if (process.env.E2E_KEEP) console.log(`The test projects are in ${folder}`);
    else await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
