// Reads and executes the cases of this folder.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";

/** A case starts at `//// name`. With `!script` it is not a module. */
export function readCases(file) {
  return fs
    .readFileSync(path.join(__dirname, file), "utf8")
    .split(/^\/\/\/\/ /m)
    .slice(1)
    .map((block) => {
      const [head, ...lines] = block.split("\n");
      return { name: head.replace(" !script", ""), isScript: head.endsWith("!script"), source: lines.join("\n") };
    });
}

function h(type, { key, ...props }) {
  return { type, key, props };
}

function modules() {
  const values = {
    __esModule: true,
    default: "default",
    port: 80,
    missing: null,
    count: 0,
    bump: () => void values.count++,
    receiver() {
      return this;
    },
    Component() {},
  };
  return {
    "./values": values,
    react: { createElement: h },
    "react/jsx-runtime": { jsx: (type, props, key) => h(type, { key, ...props }) },
  };
}

/** Runs CommonJS, and resolves to the number of its `eq` checks. `id` hides a value from the compilers, and `t` logs it too. */
export async function run(script) {
  const [log, exports, known] = [[], {}, modules()];
  let checks = 0;
  const scope = {
    log,
    h,
    exports,
    exported: exports,
    require: (name) => known[name] ?? assert.fail(`the output requires ${name}`),
    eq: (actual, expected) => (checks++, assert.deepEqual(actual, expected)),
    args: (...all) => all,
    id: (value) => value,
    t: (value) => (log.push(value), value),
  };
  new Function(...Object.keys(scope), `(function () {${script}\n})();`)(...Object.values(scope));
  await exports.done;
  return checks;
}
