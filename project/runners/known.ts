// What is known of the programs that `init` cannot set up. A program that is not here is taken for a runner that does
// not expand, which is always safe. A line here only frees files, or gives better advice.

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** These read, check, copy or serve the files that they are given, or start other scripts. They run none of the project's code. */
const IDLE = words(`
  . : [ cat chmod chown cp curl cut date diff du echo exit false find git gh grep gzip head jq kill ln ls mkdir mv open printf
  pwd read rg rm rmdir rsync scp sed set shift sleep sort source tail tar tee test touch tr true unzip wc which xcopy zip
  copyfiles cpx cpy del del-cli mkdirp ncp premove rimraf shx trash
  npm pnpm yarn corepack turbo nx lerna wireit npm-run-all run-p run-s wait-on docker docker-compose make
  biome cspell depcheck depcruise dependency-cruiser dprint eslint eslint_d eslint-suppressions jscpd knip madge markdownlint oxfmt oxlint prettier
  rome secretlint semgrep sherif standard stylelint syncpack ts-prune ts-standard tslint type-coverage xo
  api-extractor attw dts-bundle-generator flow jsdoc publint size-limit svelte-check svelte-kit tsc-alias tsc-files tsd typedoc vue-tsc
  changeset commitlint husky lefthook lint-staged patch-package pre-commit release-it semantic-release simple-git-hooks
  crowdin formatjs i18next i18next-parser lingui
  graphql-codegen openapi-ts openapi-typescript prisma svgo svgr tsr postcss sass tailwind tailwindcss unocss uno
  gh-pages http-server live-server serve sirv netlify vercel tauri cap
  pnpm-workspace codecov components coderabbit dependabot labeler registry renovate sonar-project tsconfig jsconfig
`);

export function isIdle(program: string): boolean {
  return IDLE.has(program);
}

interface Foreign {
  name: string;
  /** Matches its commands. */
  program?: RegExp;
  /** Matches the names of its configs. */
  config?: RegExp;
  /** Globs for what it loads without naming it, from the folder of the command or the config. */
  loads?: string[];
  /** A dependency with which a runner that is set up does its building. */
  unless?: string;
  step: string;
}

const takesNoPlugin = (name: string): string =>
  `${name} takes no plugin, so the files that it loads cannot hold macros.`;
const callTheApi = (api: string, entry: string): string =>
  `Its command takes no plugin. Build from a script that calls ${api} with the plugin from partial-call/${entry}.`;

export const FOREIGN: readonly Foreign[] = [
  {
    name: "Wrangler",
    program: /^wrangler$/,
    config: /^wrangler\.(?:toml|jsonc?)$/,
    unless: "@cloudflare/vite-plugin",
    step: takesNoPlugin("Wrangler"),
  },
  { name: "Angular", program: /^ng$/, config: /^angular\.json$/, step: takesNoPlugin("Angular's builder") },
  {
    name: "Deno",
    program: /^deno$/,
    config: /^deno\.jsonc?$/,
    loads: ["{index,main,mod}.[jt]s{,x}"],
    step: takesNoPlugin("Deno"),
  },
  {
    name: "Nest",
    program: /^nest$/,
    loads: ["{src,apps,libs}/**"],
    step: 'Nest compiles with tsc, which takes no plugin. Install @swc/cli and @swc/core, set "builder": "swc" under "compilerOptions" in nest-cli.json, and run `npx partial-call init`.',
  },
  { name: "svelte-package", program: /^svelte-package$/, loads: ["src/lib/**"], step: takesNoPlugin("svelte-package") },
  { name: "esbuild", program: /^esbuild$/, step: callTheApi("esbuild.build", "esbuild") },
  { name: "bun build", program: /^bun build$/, step: callTheApi("Bun.build", "bun") },
  {
    name: "ts-node",
    program: /^ts-node(?:-dev|-esm)?$/,
    step: "ts-node takes no plugin. Run the file with `tsx --import partial-call/register` instead.",
  },
];

/** Scripts that a styling plugin runs while it builds, apart from the app: those of vanilla-extract and StyleX. */
export const RUN_WHILE_BUILDING: RegExp = /\.(?:css|stylex)\.[cm]?[jt]sx?$/;
