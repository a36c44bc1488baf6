// Inputs other than a plain script: one that is taken as text or by its address, and MDX.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { failureOf, IMPORT, OBJECT, printedBy, type Bundler } from "../bundlers";
import { expectBuildError, MISTAKE } from "../checks";
import type { Project } from "../project";

const TEXT = `${IMPORT}\r\n// é😀\r\nexport   default ${OBJECT}`;
const BYTES = Buffer.concat([Buffer.from(`\uFEFF${TEXT}`), Buffer.from([0xff, 0xfe])]);

const PAGE = `${IMPORT}
export const defaults = { size: 8, colour: null };
export const keys = Object.keys(compact({ ...defaults }));

# partialCall.macro, and compact(text)

<p {...compact({ id: "a", title: props.title })}>{partialCall(Object.keys({ ...defaults, page: props.page })).join()}</p>
`;

export function testInputs(project: Project, bundler: Bundler): void {
  const { command, bundle, asText, byAddress, asBytes, isRollupLike } = bundler;

  beforeAll(() => {
    project.writeAll("src/text", {
      "a.js": TEXT,
      "a.text.js": TEXT,
      "a.file.js": TEXT,
      "a.data.js": TEXT,
      "a.mjs": TEXT,
      "bytes.file.js": BYTES,
    });

    project.writeAll("node_modules/elements", {
      "package.json": '{ "name": "elements", "type": "module", "exports": { "./jsx-runtime": "./index.js" } }',
      "index.js": 'export const Fragment = "", jsx = (_tag, props) => props, jsxs = jsx;',
    });
    project.writeAll("src/mdx", {
      "page.mdx": PAGE,
      "main.js":
        'import page, { keys } from "./page.mdx";\nconst props = page({}).children.at(-1);\nconsole.log(JSON.stringify([keys, Object.keys(props), props.children]));',
    });
  });

  /** Builds a program that has these statements, and gives the URL that each one declares. */
  async function addressesFrom(statements: string[]): Promise<string[]> {
    const names = statements.map((_, index) => `url${index}`);
    const main = statements.map((statement, index) => statement.replace("$", names[index])).join("\n");
    project.write("src/text/main.js", `${main}\nconsole.log(JSON.stringify([${names}]));`);
    // Other tests look for the macro's name in this folder.
    onTestFinished(() => project.remove(path.dirname(bundle)));
    const urls: string[] = await printedBy(project, command, bundle, { ENTRY: "src/text/main.js" });
    return urls.map((url) => new URL(url.replace(/^\//, ""), pathToFileURL(project.path(bundle))).href);
  }

  test("expands a script that is taken by its address", async () => {
    const urls = await addressesFrom(byAddress);
    // Each is run from a data: URL, where an import of the macro could not be found.
    const script = `for (const url of ${JSON.stringify(urls)}) {
    const text = url.startsWith("file:") ? fs.readFileSync(new URL(url), "utf8") : await (await fetch(url)).text();
    console.log(Object.keys((await import("data:text/javascript," + encodeURIComponent(text))).default).join());
  }`;
    const { stdout } = await project.succeed(["node", "--input-type=module", "-e", script]);
    expect(stdout).toBe("kept\n".repeat(byAddress.length));
  });

  test.runIf(asBytes)("copies an asset that is not UTF-8 byte for byte", async () => {
    const [url] = await addressesFrom([asBytes]);
    expect(fs.readFileSync(new URL(url))).toEqual(BYTES);
  });

  test("leaves a script that is imported as text as it is", async () => {
    const main = asText.map((from, index) => `import t${index} from ${from};`).join("\n");
    project.write(
      "src/text/main.js",
      `${main}\nconsole.log(JSON.stringify([${asText.map((_, index) => `t${index}`)}]));`,
    );
    expect(await printedBy(project, command, bundle, { ENTRY: "src/text/main.js" })).toEqual(asText.map(() => TEXT));
  });

  test.each(isRollupLike ? ["", "on"] : [""])("expands MDX (first in the list: %j)", async (FIRST) => {
    expect(await printedBy(project, command, bundle, { ENTRY: "src/mdx/main.js", FIRST })).toEqual([
      ["size"],
      ["id", "children"],
      "size",
    ]);
  });

  test("places a mistake in the MDX", async () => {
    const line = await project.edit("src/mdx/page.mdx", 'compact({ id: "a", title: props.title })', MISTAKE);
    expectBuildError(failureOf(await project.run(command, { ENTRY: "src/mdx/main.js" })), "page.mdx", line);
  });
}
