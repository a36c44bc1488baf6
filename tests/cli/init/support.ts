import { MAIN, type Folder, type Outcome } from "../../support/cli";

export function init(folder: Folder, ...words: string[]): Promise<Outcome> {
  return folder.node([MAIN, "init", ...words]);
}
