import { beforeAll, describe } from "vitest";
import { WEBPACKS } from "./support/bundlers";
import type { Project } from "./support/project";
import { installTools } from "./support/tools";
import { testTsLoader } from "./support/ts-loader";

let project: Project;

beforeAll(async () => {
  project = await installTools();
});

// In Rspack, ts-loader crashes on any type error.
describe.each(WEBPACKS.filter(([name]) => name.includes("webpack")))("%s with ts-loader", (_name, command, bundle) => {
  testTsLoader(() => project, command, bundle);
});
