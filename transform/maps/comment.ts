// The `//# sourceMappingURL=…` at the end of a file, and the map that it names.
import fs from "node:fs";
import path from "node:path";
import querystring from "node:querystring";
import { fileURLToPath, pathToFileURL } from "node:url";
import { plainMap, type AnyMap } from "./compose";

/** It ends the file and holds no quote, so it cannot be the tail of a string. Only comments such as `//# debugId=…` follow. */
const COMMENT =
  /(?<=^|[\s;})])(?:\/\/[#@] ?sourceMappingURL=([^\n\r"'`*]*)|\/\*[#@] ?sourceMappingURL=([^\n\r"'`*]*)\*\/)(?:\s+\/\/# \w+=[^\s"'`*]*)*\s*$/;
const DATA_URL = /^data:[^,]*?(;base64)?,(.*)/;
const OTHER_URL = /^[a-z][\w+.-]+:/i;

export function withoutMapComment(source: string): string {
  return source.slice(0, findComment(source)?.index);
}

export function withInlineMap({ code, map }: { code: string; map: AnyMap }): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

/**
 * For a tool that reads a map's sources as URLs, where a path would end at its `#`. Only a path that needs it becomes a
 * URL, since older versions of the same tools read paths.
 */
export function asUrls(map: AnyMap): AnyMap {
  const needsUrl = (source: string): boolean => path.isAbsolute(source) && /[#?%]/.test(source);
  return {
    ...map,
    sources: map.sources.map((source) => (source && needsUrl(source) ? pathToFileURL(source).href : source)),
  };
}

/** The map that a file names, inline or on disk, with absolute sources. One that is missing or damaged counts as none. */
export function readMapOf(source: string, file: string): AnyMap | undefined {
  const url = urlOf(source);
  if (!url) return undefined;
  try {
    const inline = inlineMapOf(source);
    if (inline !== undefined) return parse(inline, file);
    const mapFile = resolve(url, file);
    return fs.statSync(mapFile).isFile() ? parse(fs.readFileSync(mapFile, "utf8"), mapFile) : undefined;
  } catch {
    return undefined;
  }
}

/** The text of the map that is written into the comment. */
export function inlineMapOf(source: string): string | undefined {
  const [, base64, data] = DATA_URL.exec(urlOf(source)) ?? [];
  return data && (base64 ? Buffer.from(data, "base64").toString() : querystring.unescape(data));
}

function urlOf(source: string): string {
  const [, lineUrl, blockUrl] = findComment(source) ?? [];
  return (lineUrl ?? blockUrl ?? "").trim();
}

function findComment(source: string): RegExpExecArray | null {
  return source.includes("sourceMappingURL=") ? COMMENT.exec(source) : null;
}

function parse(text: string, mapFile: string): AnyMap | undefined {
  // A map may start with a byte-order mark, and with a line that keeps it from running as a script.
  const { sources, sourcesContent, sourceRoot, names, mappings } = plainMap(text.replace(/^\uFEFF?(?:\)]}.*)?/, ""));
  if (typeof mappings !== "string") return undefined;
  const root = sourceRoot ? sourceRoot.replace(/\/?$/, "/") : "";
  const absolute = sources.map((source) =>
    resolve(path.isAbsolute(source ?? "") || OTHER_URL.test(source ?? "") ? source! : root + (source ?? ""), mapFile),
  );
  return { version: 3, sources: absolute, sourcesContent, names: names ?? [], mappings };
}

/** The format asks for URLs, and many tools write paths. A name such as `webpack://app/a.ts` stays as it is. */
function resolve(name: string, from: string): string {
  if (name.startsWith("file:")) return fileURLToPath(name);
  if (OTHER_URL.test(name)) return name;
  const asPath = path.resolve(from, "..", name);
  return !name.includes("%") || fs.existsSync(asPath) ? asPath : path.resolve(from, "..", querystring.unescape(name));
}
