import { SCRIPT_FILE } from "./kinds";

/** The files that the engines parse, whatever the case of the extension. */
export const SOURCE_FILE: RegExp = new RegExp(SCRIPT_FILE, "i");

export interface Syntax {
  typescript: boolean;
  jsx: boolean;
}

/** JSX is allowed everywhere but in `.ts`, `.mts` and `.cts`, where `<T>x` is a cast. */
export function syntaxOf(file: string): Syntax {
  const plainTypeScript = /\.[cm]?ts$/i.test(file);
  return { typescript: plainTypeScript || /\.tsx$/i.test(file), jsx: !plainTypeScript };
}
