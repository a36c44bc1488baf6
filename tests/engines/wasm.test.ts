import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CRATE, DIGEST_SECTION, digestSources, WASM_FILES } from "../../scripts/wasm-sources";
import { need } from "../support/cli";
import { ROOT } from "../support/engines";

test.each(Object.values(WASM_FILES))("%s was built from these sources", (file) => {
  const module = new WebAssembly.Module(readFileSync(path.join(CRATE, file)));
  const digests = WebAssembly.Module.customSections(module, DIGEST_SECTION).map((it) => Buffer.from(it).toString());
  const advice = "swc-plugin/ or macro/data/ has changed. Run `npm run build:wasm` and commit the result";
  expect(digests, advice).toEqual([digestSources()]);
});

test.each([
  "swc-plugin/engine/src/expand/jsx.rs",
  "swc-plugin/plugin/build.rs",
  "swc-plugin/text/src/map.rs",
  "swc-plugin/Cargo.lock",
  "macro/data/messages.json",
])("a change to %s is noticed", (file) => {
  const copy = mkdtempSync(path.join(os.tmpdir(), "partial-call-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(CRATE, path.join(copy, "swc-plugin"), {
    recursive: true,
    filter: (source) => source !== path.join(CRATE, "target"),
  });
  cpSync(path.join(ROOT, "macro/data"), path.join(copy, "macro/data"), { recursive: true });
  expect(digestSources(path.join(copy, "swc-plugin"))).toBe(digestSources());
  appendFileSync(path.join(copy, file), "\n");
  expect(digestSources(path.join(copy, "swc-plugin"))).not.toBe(digestSources());
});

test.each([
  ["swc-plugin", 900_000],
  ["transform.wasm", 1_200_000],
])("%s is under %d bytes, and names no folder of the machine that built it", (entry, budget) => {
  const bytes = readFileSync(need.resolve(`partial-call/${entry}`));
  expect(bytes.length).toBeLessThan(budget);
  expect(bytes.toString("latin1").match(/(\/(home|root|Users|tmp)\/|\.cargo[\\/]registry)[ -~]{0,60}/g)).toBeNull();
});
