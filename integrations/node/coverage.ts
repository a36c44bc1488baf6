// Makes V8's coverage speak of the file on disk. V8 counts by offsets into the text that ran, which is the expansion.
// Node's reporter follows our source map only under --enable-source-maps, and Node 20 miscounts line breaks when it does.
//
// It leans on Node's insides: the names of the files in NODE_V8_COVERAGE. They are rewritten as the process ends, since
// no hook comes between V8 and the reporter. If none is found, a warning says that the lines may be wrong.
import fs from "node:fs";
import type { Profiler } from "node:inspector";
import path from "node:path";
import v8 from "node:v8";
import { threadId } from "node:worker_threads";
import { readMapOf } from "../../transform/maps/comment";
import type { AnyMap } from "../../transform/maps/compose";
import { sourceOffsets } from "../../transform/maps/offsets";
import { expandUrl } from "./esm";

interface Coverage {
  result: Profiler.ScriptCoverage[];
  "source-map-cache"?: Record<string, { data: AnyMap | null }>;
}

export function mendCoverageAtExit(folder: string): void {
  process.on("exit", () => {
    v8.takeCoverage();
    const ownFile = new RegExp(`^coverage-${process.pid}-\\d+-${threadId}\\.json$`);
    const files = (fs.existsSync(folder) ? fs.readdirSync(folder) : []).filter((name) => ownFile.test(name));
    if (files.length === 0)
      console.warn("partial-call: cannot find Node's coverage files, so the lines of files with macros may be wrong.");
    // Otherwise Node would add one more file, with the offsets of the expansions.
    if (files.filter((name) => mendFile(path.join(folder, name))).length > 0) v8.stopCoverage();
  });
}

/** Returns whether the file held an expansion. */
function mendFile(file: string): boolean {
  const coverage = JSON.parse(fs.readFileSync(file, "utf8")) as Coverage;
  const maps = coverage["source-map-cache"] ?? {};
  const mended = coverage.result.filter((script) => mendScript(script, maps[script.url]?.data));
  for (const { url } of mended) delete maps[url];
  if (mended.length > 0) fs.writeFileSync(file, JSON.stringify(coverage));
  return mended.length > 0;
}

/** A file that was compiled, before or after its expansion, is left to its source map. */
function mendScript(script: Profiler.ScriptCoverage, mapThatRan: AnyMap | null | undefined): boolean {
  const found = mapThatRan && expandUrl(script.url, {});
  if (!found || found.map.mappings !== mapThatRan.mappings || readMapOf(found.original, found.file)) return false;
  const toSource = sourceOffsets(found.original, found.expanded, found.map);
  for (const covered of script.functions) {
    covered.ranges = covered.ranges
      .map(({ startOffset, endOffset, count }) => ({ ...toSource(startOffset, endOffset), count }))
      .filter(({ startOffset, endOffset }) => startOffset < endOffset);
  }
  // Nothing is left of a helper, which stands after the file's last line.
  script.functions = script.functions.filter(({ ranges }) => ranges.length > 0);
  return true;
}
