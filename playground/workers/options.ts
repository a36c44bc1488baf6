// How the source is compiled. The build reads this too, to gather the libraries that these options need.
import ts from "typescript";

export const LIBRARY_FOLDER = "/libraries/";

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  types: [],
  skipLibCheck: true,
  noEmit: true,
};
