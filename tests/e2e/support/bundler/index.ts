// What every bundler's plugin must do. A host's test file describes its bundler, and calls this.
import type { Bundler } from "../bundlers";
import type { Project } from "../project";
import { testInputs } from "./inputs";
import { testLeftovers, testNoPlugin } from "./leftovers";
import { testMaps } from "./maps";
import { testScripts } from "./scripts";

/** A loader without its plugin has no guard, so it skips the tests of that. */
export function testBundler(project: Project, bundler: Bundler, { hasGuard = true } = {}): void {
  testScripts(project, bundler);
  testInputs(project, bundler);
  testMaps(project, bundler);
  if (!hasGuard) return;
  testLeftovers(project, bundler);
  testNoPlugin(project, bundler);
}
