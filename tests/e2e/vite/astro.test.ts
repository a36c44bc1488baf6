import { beforeAll, describe, expect, test } from "vitest";
import { open } from "../support/browser";
import { failureOf } from "../support/bundlers";
import { MISTAKE, REASON } from "../support/checks";
import { fixture, HAS_NODE_24, Project } from "../support/project";

const SERVER = "--host 127.0.0.1 --port $PORT";

async function useSite(url: string): Promise<void> {
  expect(await (await fetch(`${url}/post`)).text()).toMatch(/<p id="props"[^>]*>size<\/p>/);
  const { page, text, problems } = await open(url);
  await expect
    .poll(() => Promise.all(["#frontmatter", "#expression", "#props", "#script"].map(text)))
    .toEqual(["size", "1 compact(text)", "size", "client"]);
  expect(await page.getAttribute("#frontmatter", "title")).toBeNull();
  expect(problems).toEqual([]);
}

describe.runIf(HAS_NODE_24)("Astro", () => {
  const project = new Project("astro");

  beforeAll(() => project.copy(fixture("astro")).install());

  test("builds pages, their scripts and MDX", async () => {
    await project.succeed("astro build");
    await useSite((await project.serve(`astro preview ${SERVER}`)).url);
  });

  test("serves them in dev", async () => useSite((await project.serve(`astro dev ${SERVER}`)).url));

  test.each(["index.astro", "post.mdx"])("places a mistake in %s", async (page) => {
    const line = await project.edit(`src/pages/${page}`, "compact({ ...theme })", MISTAKE);
    const log = failureOf(await project.run("astro build"));
    expect(log).toContain(REASON);
    expect(log).toContain(`${page}:${line}:`);
  });

  test.each([
    ["{when(keys, <b />)}", "when is out of place"],
    ["{absent}", "absent is out of place"],
    ["{partialCall(<Keys size={theme.size} />)}", "partialCall needs a call"],
  ])("refuses %s among children", async (expression, words) => {
    await project.edit("src/pages/index.astro", "absent, compact }", "absent, compact, when }");
    await project.edit("src/pages/index.astro", "{keys.join()}", expression);
    expect(failureOf(await project.run("astro build"))).toContain(`partial-call: ${words}`);
  });
});
