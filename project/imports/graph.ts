// Which file loads which. Each file is read when it is first asked about.
import { isCode } from "./code";
import type { Resolver } from "./resolve";
import { scanFile, type ImportKind, type Scan } from "./scan";

interface Edge {
  file: string;
  kind: ImportKind;
}

/** Each file that was reached, with the one that led to it. A root has none. */
export type Reach = Map<string, string | undefined>;

export class ImportGraph {
  private readonly edges = new Map<string, Edge[]>();
  private readonly scans = new Map<string, Scan>();

  constructor(private readonly resolver: Resolver) {}

  scanOf(file: string): Scan {
    if (!this.scans.has(file)) this.scans.set(file, scanFile(file));
    return this.scans.get(file)!;
  }

  edgesOf(file: string): Edge[] {
    if (!this.edges.has(file)) {
      const imports = isCode(file) ? this.scanOf(file).imports : [];
      const edges = imports.flatMap(({ specifier, kind, names }) =>
        this.resolver
          .resolve(specifier, file)
          .filter(isCode)
          .map((target): Edge => {
            // Compilers drop an import of types, also where it is not marked as one.
            const takesOnlyTypes = names?.every((name) => this.scanOf(target).typeNames.includes(name));
            return { file: target, kind: takesOnlyTypes ? "types" : kind };
          }),
      );
      this.edges.set(file, edges);
    }
    return this.edges.get(file)!;
  }

  /** Whether the file itself loads a module whose specifier matches. */
  imports(file: string, module: RegExp): boolean {
    return (
      isCode(file) &&
      this.scanOf(file).imports.some(({ specifier, kind }) => kind !== "types" && module.test(specifier))
    );
  }

  /**
   * The roots and all that they load. It goes breadth first, so each chain is a shortest one.
   *
   * @param certainty `possible` also follows the imports that only some compilers keep.
   */
  reach(roots: Iterable<string>, certainty: "certain" | "possible"): Reach {
    const reached: Reach = new Map();
    for (const root of roots) reached.set(root, undefined);
    for (const from of reached.keys())
      for (const { file, kind } of this.edgesOf(from))
        if (!reached.has(file) && (kind === "code" || (kind === "maybe" && certainty === "possible")))
          reached.set(file, from);
    return reached;
  }
}

/** From the root to the file. */
export function chainTo(file: string, reach: Reach): string[] {
  const chain: string[] = [];
  for (let link: string | undefined = file; link !== undefined; link = reach.get(link)) chain.push(link);
  return chain.reverse();
}
