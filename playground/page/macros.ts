// The names that the macro's module exports.
import type * as Macros from "partial-call/partialCall.macro";

// An object, so that the compiler notices a new export.
const EXPORTS: Record<Exclude<keyof typeof Macros, "default" | `_${number}`>, true> = {
  absent: true,
  compact: true,
  ifDefined: true,
  keep: true,
  lazy: true,
  named: true,
  partial: true,
  partialCall: true,
  spreadIf: true,
  when: true,
  _: true,
};

export const isMacro = (name: string): boolean => Object.hasOwn(EXPORTS, name) || /^_[1-9]$/.test(name);

export const MACRO_PATH = "partial-call/partialCall.macro";

export const importOf = (names: string[]): string => `import { ${names.join(", ")} } from "${MACRO_PATH}";`;
