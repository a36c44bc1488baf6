// An import of the macro that is still in a bundler's graph would ship the stub, so it fails the build.

/** Every module specifier that the engines act on. */
export const MACRO_SPECIFIER: RegExp = /(?:^|[\\/])partialCall\.macro(?:\.c?js)?$/;

const INSTALLED = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)(?!.*[\\/]node_modules[\\/])/;

export interface Cures {
  /** For a file of the project. */
  file?: string;
  /** For a file of an installed package. */
  dependency?: (name: string) => string;
}

const FOR_A_FILE =
  "Move the code that uses the macros into a .js or .ts file, and import that. If a plugin or loader writes the import, " +
  "have it call partial-call/transform on its output.";

const forADependency = (name: string): string =>
  `The package ${name} must be expanded before it is published: npx partial-call expand src --out-dir dist.`;

export function leftoverMessage(
  importer: string,
  { file = FOR_A_FILE, dependency = forADependency }: Cures = {},
): string {
  const name = INSTALLED.exec(importer)?.[1]?.replace("\\", "/");
  const cure = name === undefined ? file : dependency(name);
  return `partial-call: ${importer.replace("\0", "")} imports partialCall.macro but was not expanded, so it would throw when it runs. ${cure}`;
}
