// The page's workers. Each is loaded at its first question.
import { Service } from "../workers/client";
import type { CompilerMethods, ConverterMethods, EngineMethods } from "../workers/messages";

export const engine = new Service<EngineMethods>("engine.js", "engine", 5);
export const converter = new Service<ConverterMethods>("convert.js", "converter", 5);
/** Its first answer parses the types of the whole DOM, which takes seconds on a slow phone. */
export const compiler = new Service<CompilerMethods>("typescript.js", "TypeScript compiler", 60);
