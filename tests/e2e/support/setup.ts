// Packs the package once, into the folder outside the checkout that holds every test project.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { npm } from "../../../scripts/npm";

export default function setup(): () => Promise<void> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-e2e-")));
  process.env.E2E_FOLDER = folder;

  npm(["pack", "--ignore-scripts", "--pack-destination", folder], process.cwd());
  fs.renameSync(path.join(folder, fs.readdirSync(folder)[0]), path.join(folder, "partial-call.tgz"));

  const drivers = path.join(folder, "drivers");
  fs.cpSync("tests/e2e/fixtures/drivers", drivers, { recursive: true });
  npm(["ci", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier"], drivers);

  return async () => {
    if (process.env.E2E_KEEP) console.log(`The test projects are in ${folder}`);
    else await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
