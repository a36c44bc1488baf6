// ts-jest and ts-loader check the types of what they compile. An expansion has no types, so it must be exempt.
import type { MaybeMappedCode } from "../transform/maps/expand";

/** Only white space and comments can stand before a file's first token, so this pattern cannot misread them. */
const OPENING = /^(#!.*\r?\n)?((?:\s|\/\/.*|\/\*[^]*?\*\/)*)/;

/** Adds a line with `@ts-nocheck`. A later `@ts-check` would cancel it, so that is blanked. */
export function withoutTypeCheck<Code extends MaybeMappedCode>({ code, map }: Code): Code {
  return {
    code: code.replace(
      OPENING,
      (_opening, hashbang: string = "", comments: string) =>
        `${hashbang}// @ts-nocheck\n${comments.replaceAll("@ts-check", " ts-check")}`,
    ),
    map: map && { ...map, mappings: `;${map.mappings}` },
  } as Code;
}
