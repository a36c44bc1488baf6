// The words with which each host's guard fails a build that still imports the macro.

/** The name of the innermost package that a path lies in. */
const INSTALLED = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)(?!.*[\\/]node_modules[\\/])/;

/** What to tell the user to do, where a host knows better than the general advice. */
export interface Cures {
  /** For a file of the project. */
  file?: string;
  /** For a file of an installed package. */
  dependency?: (name: string) => string;
}

const FOR_A_FILE =
  "Move the code that uses the macros into a .js or .ts file, and import that. If a plugin or loader writes the import, " +
  "have it call partial-call/transform on its output.";

/** For esbuild and Bun, where a file goes to one plugin only. */
export const LIST_IT_FIRST: string =
  "List partial-call first in plugins, since only the first plugin that loads a file sees it. " +
  "If the file is no script, move the code that uses the macros into a .js or .ts file, and import that.";

const forADependency = (name: string): string =>
  `The package ${name} must be expanded before it is published: npx partial-call expand src --out-dir dist.`;

export function leftoverMessage(
  importer: string,
  { file = FOR_A_FILE, dependency = forADependency }: Cures = {},
): string {
  const name = INSTALLED.exec(importer)?.[1]?.replace("\\", "/");
  const cure = name === undefined ? file : dependency(name);
  return `partial-call: ${importer.replace("\0", "")} imports partialCall.macro but was not expanded, so it would throw when it runs. ${cure} See docs/troubleshooting.md in the package.`;
}
