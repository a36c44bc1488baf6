// Opens a project with TypeScript 5 or 6 in this process.
import path from "node:path";

const libraries = new Map();

/** The programs of a test file share the parsed files of TypeScript's own library, as an editor's projects do. */
export function programIn(folder, ts) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(folder, "tsconfig.json"), {}, ts.sys);
  const host = ts.createCompilerHost(config.options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, ...rest));
    return libraries.get(file);
  };
  const { fileNames: rootNames, options, errors: configFileParsingDiagnostics } = config;
  return ts.createProgram({ rootNames, options, host, configFileParsingDiagnostics });
}
