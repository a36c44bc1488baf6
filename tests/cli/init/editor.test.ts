// What an editor offers after `init`, asked of the real tsserver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { Folder, need } from "../../support/cli";
import { ROOT } from "../../support/engines";
import { init } from "./support";

const SOURCE = "export const options = { size: abse };";

/** The modules from which the editor offers to import `absent`. */
async function offers(folder: Folder): Promise<string[]> {
  const file = folder.path("src/a.ts");
  const server = spawn(process.execPath, [
    need.resolve("typescript/lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
  ]);
  const requests = [
    ["configure", { preferences: { includeCompletionsForModuleExports: true, allowIncompleteCompletions: true } }],
    ["open", { file }],
    ["completionInfo", { file, line: 1, offset: SOURCE.indexOf(" }") + 1 }],
  ];
  for (const [seq, [command, args]] of requests.entries())
    server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      const message = line.startsWith("{") && JSON.parse(line);
      if (message.command === "completionInfo")
        return message.body.entries.filter(({ name }) => name === "absent").map(({ source }) => source);
    }
    throw new Error("tsserver ended without an answer.");
  } finally {
    server.kill();
    await once(server, "close");
  }
}

test.each([
  ["bundler", "esnext", "module"],
  ["nodenext", "nodenext", "commonjs"],
  ["node10", "commonjs", "commonjs"],
])("absent is offered under %s and %s, in a package of type %s", async (moduleResolution, module, type) => {
  const folder = new Folder({
    "package.json": JSON.stringify({ type, devDependencies: { "partial-call": "*" } }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { moduleResolution, module, lib: ["es5"] },
      include: ["src"],
    }),
    "src/a.ts": SOURCE,
  });
  for (const part of ["package.json", "dist/macro"])
    fs.cpSync(path.join(ROOT, part), folder.path(`node_modules/partial-call/${part}`), { recursive: true });
  expect(await offers(folder)).toEqual([]);
  await init(folder, "--yes", "--force");
  expect(await offers(folder)).toEqual(["partial-call/partialCall.macro"]);
});
