// What is loaded with no command that says so: the entries of a package, its static files and its assets.
import path from "node:path";
import { shown } from "../files/paths";
import { isCode } from "../imports/code";
import { targetsIn } from "../imports/resolve";
import type { Package } from "../workspace";
import { builtEntries, entryPointsOf, filesAtEntry } from "./built";
import { RUN_WHILE_BUILDING } from "./known";
import { BUILD_WITH_A_PLUGIN, type Runner, type SearchedProject } from "./runner";

/**
 * @param isApp Whether an app or a library that is built with the plugin reaches a file.
 * @param isClaimed Whether any runner that was found so far does.
 */
export function runnersOfPackage(
  owner: Package,
  isApp: (file: string) => boolean,
  isClaimed: (file: string) => boolean,
  { project, graph }: SearchedProject,
): Runner[] {
  const { folder, manifest } = owner;
  const where = shown(path.join(folder, "package.json"));
  const plain = { expands: false, role: "aside", home: folder } as const;
  const code = owner.files.filter(isCode);
  const at = (entries: string[]): string[] => entries.flatMap((entry) => filesAtEntry(entry, folder, project));

  const asSource = at(entryPointsOf(owner));
  const isPublished = !manifest.private && ("files" in manifest || "publishConfig" in manifest);
  const isReplaced = ["main", "exports"].some((key) => key in Object(manifest.publishConfig));
  const assets = code.flatMap((file) => graph.edgesOf(file));
  return [
    {
      ...plain,
      name: "Node, for a `bin` or a script with a shebang",
      step: "Node runs such a file as it is. To free a file that is shared, build the script with a bundler that is set up.",
      roots: [...at(targetsIn(manifest.bin)), ...code.filter((file) => graph.scanOf(file).hasShebang && !isApp(file))],
    },
    {
      ...plain,
      name: `whatever loads the entries of ${where}`,
      step: BUILD_WITH_A_PLUGIN,
      // A package that only the apps beside it import is built with those.
      roots: (isPublished && !isReplaced) || !asSource.some(isApp) ? asSource : [],
      built: builtEntries(owner, project),
      isAssumed: true,
    },
    {
      ...plain,
      name: "a build that copies it as an asset",
      looksBuilt: true,
      step: "A file in public/ or static/, or one that is loaded by its address or as text, cannot hold macros. Vite builds a script that is imported with ?worker&url.",
      roots: [
        ...["public", "static"].flatMap((name) => project.tree.matching(folder, `${name}/**/*.{js,cjs,mjs,html}`)),
        ...assets.flatMap(({ file, kind }) => (kind === "address" || kind === "text" ? file : [])),
      ],
    },
    {
      ...plain,
      name: "Playwright, which no script or config of the package sets up",
      step: "Add a script that runs `playwright test`, and run `npx partial-call init`.",
      looksBuilt: true,
      roots: code.filter((file) => graph.imports(file, /^@?playwright\/test$/) && !isClaimed(file)),
    },
    {
      ...plain,
      name: "a styling plugin, which runs it during the build",
      step: "That plugin compiles the file on its own. To free a file that is shared, move what the styles need into a file of its own.",
      roots: code.filter((file) => RUN_WHILE_BUILDING.test(file)),
    },
  ];
}
