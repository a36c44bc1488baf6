/** The files that the engines parse. */
export const SOURCE_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

export interface Syntax {
  typescript: boolean;
  jsx: boolean;
}

/** JSX is allowed everywhere but in `.ts`, `.mts` and `.cts`, where `<T>x` is a cast. */
export function syntaxOf(file: string): Syntax {
  const plainTypeScript = /\.[cm]?ts$/i.test(file);
  return { typescript: plainTypeScript || /\.tsx$/i.test(file), jsx: !plainTypeScript };
}
