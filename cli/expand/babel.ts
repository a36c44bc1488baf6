// `--engine babel`: the shared transform's twin, over the Babel plugin and the user's @babel/core.
import path from "node:path";
import type * as Babel from "@babel/core";
import { tooDeep } from "../../transform/depth";
import { positionAt } from "../../transform/frame";
import { syntaxOf } from "../../transform/syntax";
import { ExpandError, type Expansion, type transform } from "../../transform";
import { UsageError } from "../../project/failures";
import { expansionOf, normalize } from "./reprinted";

type BabelError = Error & { code?: string; loc?: { index?: number } };

export function loadBabelTransform(): typeof transform {
  const babel = loadBabel();
  const plugin = require("../../macro/plugin") as Babel.PluginTarget;
  return (text, file, options) => {
    const source = normalize(text);
    return expansionOf(source, (withPlugin) => {
      try {
        return run(babel, source, file, withPlugin ? [[plugin, options]] : []);
      } catch (error) {
        throw explain(error as BabelError, source, file);
      }
    });
  };
}

/** The project's copy comes first, so that the command also finds it when it is installed somewhere else. */
function loadBabel(): typeof Babel {
  let entry: string;
  try {
    entry = require.resolve("@babel/core", { paths: [process.cwd(), __dirname] });
  } catch {
    // Babel 8 needs Node 22.
    const version = Number.parseInt(process.versions.node) < 22 ? "@7" : "";
    throw new UsageError(`--engine babel needs @babel/core. Run: npm install --save-dev @babel/core${version}`);
  }
  return require(entry);
}

function run(babel: typeof Babel, source: string, file: string, plugins: Babel.PluginItem[]): Expansion {
  const { typescript, jsx } = syntaxOf(file);
  const syntax = [
    ...(typescript ? ["typescript"] : []),
    ...(jsx ? ["jsx"] : []),
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "sourcePhaseImports",
  ];
  // Babel 8 has these built in, and refuses some of their names.
  if (babel.version.startsWith("7."))
    syntax.push("deprecatedImportAssert", "importAttributes", "explicitResourceManagement");

  const print = (decorators: string): Expansion => {
    const result = babel.transformSync(source, {
      filename: file,
      sourceFileName: file,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      highlightCode: false,
      sourceType: "unambiguous",
      sourceMaps: true,
      inputSourceMap: false,
      compact: false,
      plugins,
      // Left to itself, the printer drops parentheses that matter, as in `(a as T)++`.
      parserOpts: {
        plugins: [...syntax, decorators],
        allowReturnOutsideFunction: true,
        createParenthesizedExpressions: true,
      },
      generatorOpts: { importAttributesKeyword: "with" },
    } as object);
    return { code: `${result?.code}\n`, map: result?.map as Expansion["map"] };
  };
  // Only the older grammar has decorators on parameters, and only the standard one has them after `export`.
  const errors: BabelError[] = [];
  for (const decorators of ["decorators", "decorators-legacy"]) {
    try {
      return print(decorators);
    } catch (error) {
      if ((error as BabelError).code !== "BABEL_PARSE_ERROR") throw error;
      errors.push(error as BabelError);
    }
  }
  throw errors.toSorted((a, b) => (b.loc?.index ?? 0) - (a.loc?.index ?? 0))[0];
}

function explain(error: BabelError, source: string, file: string): ExpandError {
  if (error.message.includes("Maximum call stack size exceeded")) return tooDeep(source, file);
  // Babel's first line is `/path/of/file.ts: the words (line:column)`.
  const [firstLine = ""] = error.message.replace(`${path.resolve(file)}: `, "").split("\n");
  const offset = error.loc?.index;
  return new ExpandError(
    firstLine.replace(/ \(\d+:\d+\):?$/, ""),
    file,
    offset === undefined ? undefined : { ...positionAt(source, offset), source },
  );
}
