// Vue and Svelte files, read by the frameworks' own compilers. tests/e2e builds and runs them.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { errorOf, need } from "../support/cli";

const FROM = 'from "partial-call/partialCall.macro";';
const IMPORT = `import { compact } ${FROM}`;

const expand = (source: string, file: string) => need("partial-call/vite")().transform.handler.call({}, source, file);
const scriptsOf = (code: string): string[] =>
  [...code.matchAll(/<script(?: setup| module)?>([^]*?)<\/script>/g)].map((match) => match[1]);

/** Runs the second block inside the first, as both frameworks do. */
function valueOf(code: string): unknown {
  const [outer, inner] = scriptsOf(code);
  return new Function(`${outer}\nreturn (() => { ${inner}\nreturn value; })();`)();
}

function positionOf(text: string, word: string) {
  const lines = text.slice(0, text.indexOf(word)).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1).length };
}

const FRAMEWORKS = [
  ["/App.vue", "<script>", "<script setup>", (markup: string) => `<template>${markup}</template>`],
  ["/App.svelte", "<script module>", "<script>", (markup: string) => markup],
] as const;

describe.each(FRAMEWORKS)("%s", (file, outer, inner, template) => {
  test("has its scripts expanded, each with the other's imports, and the rest kept", () => {
    const markup = `<!-- <script lang="ts">${IMPORT} compact;</script> -->\r\n${template("<p>é😀</p>")}\r\n`;
    const first = `import call, {\n  compact as tidy, // it's short\n} ${FROM}\nconst base = tidy({ ...{ a: 1, b: null } });`;
    const { code } = expand(
      `${outer}${first}</script>${markup}${inner}const value = call(Object.keys({ ...base, c: null })); // end</script>\n<style></style>`,
      file,
    );
    expect(valueOf(code)).toEqual(["a"]);
    expect(code).toContain(`</script>${markup}${inner}`);
    expect(code).toMatch(/<\/script>\n<style><\/style>$/);
  });

  test.each(["\n", "\r\n", "\r"])("keeps every line in its place, with helpers too, where lines end in %j", (end) => {
    const source =
      `${outer}\r\n${IMPORT}\r\nconst base = compact({ ...{ a: 1, b: null } })</script>\r\n${inner}\r\nconst value = compact({\r\n  ...base,\r\n})\r\n</script>\r\n${template("<p>after</p>")}`.replaceAll(
        "\r\n",
        end,
      );
    const { code, map } = expand(source, file);
    expect(valueOf(code)).toEqual({ a: 1 });
    for (const word of ["const value", "after"]) {
      expect(positionOf(code, word)).toEqual(positionOf(source, word));
      expect(originalPositionFor(new TraceMap(map), positionOf(code, word))).toMatchObject(positionOf(source, word));
    }
  });

  test("may declare in one block the name that the other imports", () => {
    const second = "const compact = (list) => list.length, value = [base, compact([1, null])];";
    const markup = template('<p :title="compact([])">{compact([])}</p>');
    expect(
      valueOf(
        expand(`${outer}${IMPORT} const base = compact([1, null]);</script>${inner}${second}</script>${markup}`, file)
          .code,
      ),
    ).toEqual([[1], 2]);
  });

  test("is untouched when it only mentions the macro", () => {
    expect(
      expand(`${inner}\n/*\n${IMPORT}\n*/\n</script>\n${template("<pre>partialCall.macro {{ compact }}</pre>")}`, file),
    ).toBeNull();
  });

  test("has a source map for its scripts and its markup", () => {
    const script = `${IMPORT} const zero = compact([leading()]);\nconst value = compact({\n  a: first(),\n\n  ...second(),\n});\n`;
    const source = `<!-- before --> <script setup lang="ts" generic="T extends Array<string>">${script}</script> ${template("<i>beside</i>\n\n<p>after</p>")}`;
    const { code, map } = expand(source, file);
    for (const word of ["before", "leading", "first", "second", "beside", "after"]) {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, word))).toMatchObject({
        source: file,
        ...positionOf(source, word),
      });
    }
  });

  test.each(["\n  ", " "])("has its errors placed in the whole file", (gap) => {
    const source = `${template("<p>text</p>")}\n${inner}${IMPORT}${gap}go(compact);\n</script>`;
    const error = errorOf(() => expand(source, file));
    expect(error.loc).toEqual({ file, ...positionOf(source, "compact);") });
    expect(error.frame).toContain("<p>text</p>");
  });
});

test("a Vue file's custom block may show an example", () => {
  const docs = `<docs>\n<script setup>${IMPORT} compact;</script>\n</docs>`;
  expect(expand(`${docs}\n<script setup>${IMPORT}</script>`, "/App.vue").code).toContain(docs);
});

test.each(FRAMEWORKS)("%s reads its imports with a parser", (file, _outer, inner, template) => {
  const script = `${inner}const end = /\\/*$/, quote = /'/;\n${IMPORT}\nconst value = compact([]); /* it's here */</script>`;
  const source = script + template('<p :title="compact([])">{compact([])}</p>');
  expect(errorOf(() => expand(source, file)).message).toContain("compact cannot be used in a template");
});

describe("scriptsOf", () => {
  const found = (source: string, file: string) =>
    need("./dist/transform/components/scripts.js")
      .scriptsOf(source, file)
      .map(({ code, start, language, kind }) => [code, source.startsWith(code, start), language, kind]);

  test.each(FRAMEWORKS)("gives the blocks of %s in source order", (file, outer, inner, template) => {
    const source = `${template("<p>é😀</p>")}${inner.replace(">", ' lang="ts">')}a</script>${outer}b</script>`;
    expect(found(source, file)).toEqual([
      ["a", true, "ts", "instance"],
      ["b", true, "js", "module"],
    ]);
  });

  test("leaves out a script in Svelte's markup", () => {
    const source =
      '<svelte:head><script>a</script></svelte:head>{"<script>b</script>"}<script context="module">c</script>';
    expect(found(source, "/App.svelte")).toEqual([["c", true, "js", "module"]]);
  });
});

test("a Vue whose compiled templates cannot be read is refused", () => {
  const { checkReads } = need("./dist/transform/components/vue-reads.js");
  expect(() => checkReads(() => ({ content: "$ctx.probe", isStatic: false }), "/App.vue")).toThrow(
    "partial-call: this version of Vue",
  );
});

describe("a template", () => {
  const imports = `import call, { absent as nothing, compact, compact as Tidy, compact as vTidy, _ } ${FROM}`;
  const inVue = (markup: string, script = "") =>
    `<script setup lang="ts">${imports}${script}</script>\n<template>${markup}</template>`;
  const inSvelte = (markup: string) =>
    `<script lang="ts">${imports}</script>\n${markup}\n<style lang="scss">a { // {compact}\n }</style>`;

  /** `^` stands before the reference. */
  function expectRefused(marked: string, file: string): void {
    const { message, loc } = errorOf(() => expand(marked.replace("^", ""), file));
    expect(message).toContain(
      `partial-call: ${/\^(\w+)/.exec(marked.replace("^v-tidy", "^vTidy"))[1]} cannot be used in a template.`,
    );
    expect(loc).toEqual({ file, ...positionOf(marked, "^") });
  }

  test.each([
    "{{ ^compact([a]) }}",
    "{{ ^nothing }}",
    '<a :title="a ?? ^nothing" />',
    '<a v-bind="{ ...^compact.truthy({ a }) }" />',
    "<a @click='go(`${^call(f(a))}`)' />",
    '<a :title.prop="^compact<T>([a] as B)" />',
    '<a :b="{ ^nothing }" />',
    '<a :b="list.map(\n  ^compact)" />',
    '<a v-if="a" /><b v-else-if="b[^_]" />',
    '<a v-for="compact in ^compact([a])" />',
    '<a v-for="compact in list" />{{ ^compact }}',
    '<List #default="{ a = ^nothing }" />',
    '<List :b="^nothing" #default="{ nothing }" />',
    "<^Tidy />",
    "<a ^v-tidy />",
  ])("of Vue may not hold %j", (markup) => expectRefused(inVue(markup), "/App.vue"));

  test("of Vue may not use a macro in a style", () => {
    expectRefused(`${inVue("")}<style>a { color: v-bind("a ?? ^nothing") }</style>`, "/App.vue");
  });

  test.each([
    '<a title="compact(a)" :class="{ compact: a }" class="nothing">compact (adj.) {{ "compact(a)" }} {{ list.compact() }} {{ "_ctx.compact" }}</a>',
    "<!-- {{ compact([a]) }} --><pre v-pre>{{ compact([a]) }}</pre>",
    '<a v-for="(_, nothing) in list" :key="nothing">{{ _ }}</a>',
    '<List #default="{ compact }">{{ compact(a) }}</List>',
    '<a @click="list.map((_, call) => call(_))" :b="a as typeof compact" :compact="a" />',
  ])("of Vue may hold %j", (markup) => expect(expand(inVue(markup), "/App.vue").code).toContain(markup));

  test("of Vue may read a prop that has a macro's name", () => {
    const markup = '<a v-if="compact" />';
    expect(expand(inVue(markup, "defineProps<{ compact: boolean }>()"), "/App.vue").code).toContain(markup);
    expect(
      expand(
        `<script>${IMPORT} export default { props: ["compact"] };</script><template>${markup}</template>`,
        "/App.vue",
      ).code,
    ).toContain(markup);
  });

  test.each([
    "it's {^compact([a])}, isn't it",
    "<a title={a ?? ^nothing}></a>",
    "<a {^nothing}></a>",
    "<a {...^compact({ a } as B)}></a>",
    '<a title="a {f({}, "}", /"/, ^compact.unless(g)([a]))}"></a>',
    "<a class:^compact></a>",
    "<a style:^compact></a>",
    "<a use:^call></a>",
    "<a {@attach ^call}></a>",
    "<^Tidy />",
    "{f({ ^_ })}",
    "{#each ^compact([a]) as compact}{/each}",
    "{#each list as compact}{:else}{^compact}{/each}",
    "{#each list as { a = ^nothing }}{/each}",
    "{#await a then compact}{:catch error}{^compact}{/await}",
    "{#if a}{@const compact = 1}{:else}{^compact}{/if}",
    "{#snippet row(compact)}{/snippet}{@render row(^compact)}",
    "<List b={^nothing} let:nothing></List>",
    "{list.map((compact) => 1) + ^compact}",
  ])("of Svelte may not hold %j", (markup) => expectRefused(inSvelte(markup), "/App.svelte"));

  test.each([
    "{a} compact (adj.) {`compact(${a})`} {list?.compact()} {recompact({ compact: a }) /* compact(a) */} <!-- {compact} -->",
    '<a compact class="compact" class:compact={a} style:nothing="1" title={a as typeof compact}></a>',
    "{#each list as { a: _, ...compact }, nothing (nothing)}{_}{compact}{/each}",
    "{#await a}{:then compact}{compact}{:catch nothing}{nothing}{/await}",
    "{#if a}{@const { compact } = a}{compact}{/if}",
    "<p>{@render compact(1)}{#snippet compact(nothing: number)}{nothing}{/snippet}</p>",
    "<List let:compact let:item={{ nothing }}>{compact}{nothing}</List>",
    '<List><Row slot="row" let:compact a={compact} /></List>',
    "<a onclick={(_) => { const compact = _; for (const call of compact) call(); try {} catch (nothing) { nothing; } }}></a>",
  ])("of Svelte may hold %j", (markup) => expect(expand(inSvelte(markup), "/App.svelte").code).toContain(markup));

  test("that Svelte cannot read is refused only if it holds a macro's name", () => {
    expect(errorOf(() => expand(inSvelte("{#switch compact}"), "/App.svelte")).message).toMatch(
      /^partial-call: Svelte cannot read this markup .* import compact under a name/,
    );
    expect(expand(inSvelte("{#switch a}"), "/App.svelte").code).toContain("{#switch a}");
  });
});
