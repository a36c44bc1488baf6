// A project of one file, in memory: what TypeScript says of it, and what `partial-call check` does.
import ts from "typescript";
import { findingsIn } from "../../checks/analyses";
import { messageOf, subjectOf } from "../../checks/check";
import { classicTypes } from "../../compiler/types/classic";
import { parse, ParseError } from "../../syntax/parse";
import type { Description, Remark, TypedFile, Verdict } from "./messages";
import { LIBRARY_FOLDER, OPTIONS } from "./options";

/** No framework is installed, so an HTML element takes any attribute. A component's props are checked. */
const JSX_FILE = "/jsx.d.ts";
const JSX_TYPES = `declare namespace JSX {
  interface Element {}
  interface IntrinsicElements { [tag: string]: any }
  interface IntrinsicAttributes { key?: unknown }
  interface ElementChildrenAttribute { children: {} }
}`;

/** "Cannot find module". What such an import gives has the type `any`. */
const MISSING_MODULE = 2307;

/** Only the older kind of decorator can stand on a parameter. */
const hasParameterDecorator = (node: ts.Node): boolean =>
  (ts.isParameter(node) && Boolean(ts.getDecorators(node))) || Boolean(ts.forEachChild(node, hasParameterDecorator));

export const needsOldDecorators = (name: string, text: string): boolean =>
  text.includes("@") && hasParameterDecorator(ts.createSourceFile(name, text, ts.ScriptTarget.Latest));

export class Checker {
  readonly #service: ts.LanguageService;
  readonly #files: Map<string, string>;
  #path = "";
  #options = OPTIONS;

  /** `declarations` has the text of each file that the source may need, by its path. */
  constructor(declarations: Record<string, string>) {
    const files = (this.#files = new Map([...Object.entries(declarations), [JSX_FILE, JSX_TYPES]]));
    this.#service = ts.createLanguageService({
      getCompilationSettings: () => this.#options,
      getScriptFileNames: () => [JSX_FILE, this.#path],
      getScriptVersion: (path) => files.get(path) ?? "",
      getScriptSnapshot: (path) => (files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path)!) : undefined),
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: (options) => LIBRARY_FOLDER + ts.getDefaultLibFileName(options),
      useCaseSensitiveFileNames: () => true,
      fileExists: (path) => files.has(path),
      readFile: (path) => files.get(path),
    });
  }

  examine(file: TypedFile): Verdict {
    const path = this.#open(file);
    const all = [...this.#service.getSyntacticDiagnostics(path), ...this.#service.getSemanticDiagnostics(path)];
    const remarks = all.map(remarkOf);
    const isMissingModule = ({ code }: Remark): boolean => code === `TS${MISSING_MODULE}`;
    return {
      errors: remarks.filter((remark) => !isMissingModule(remark)).toSorted((a, b) => a.range[0] - b.range[0]),
      missingModules: [...new Set(remarks.filter(isMissingModule).map(({ range }) => file.text.slice(...range)))],
      findings: this.#check(path, file.text),
    };
  }

  describe({ offset, ...file }: TypedFile & { offset: number }): Description {
    const info = this.#service.getQuickInfoAtPosition(this.#open(file), offset);
    const { start, length } = info?.textSpan ?? { start: offset, length: 0 };
    return {
      range: [start, start + length],
      type: ts.displayPartsToString(info?.displayParts),
      documentation: ts.displayPartsToString(info?.documentation),
    };
  }

  #open({ name, text, exactOptionalPropertyTypes }: TypedFile): string {
    this.#options = { ...OPTIONS, exactOptionalPropertyTypes, experimentalDecorators: needsOldDecorators(name, text) };
    this.#files.set((this.#path = `/${name}`), text);
    return this.#path;
  }

  #check(path: string, text: string): Verdict["findings"] {
    const openTypes = () => classicTypes(this.#service.getProgram()!, path, text);
    try {
      const subject = subjectOf(parse(text, path), { openTypes });
      return findingsIn(subject).map((finding) => ({
        code: finding.rule,
        range: finding.range,
        message: messageOf(finding),
      }));
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }
}

function remarkOf({ code, start = 0, length = 0, messageText }: ts.Diagnostic): Remark {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  return { code: `TS${code}`, range: [start, start + length], message };
}
