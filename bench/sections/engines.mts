// What each engine adds to compiling rxjs, file by file in one process.
import { parseSync } from "oxc-parser";
import { type Corpus, ENTRY, rxjs } from "../build/rxjs.mjs";
import type { Figure, Result, Row, Target } from "../report/figures.mjs";
import { callSites } from "../support/call-sites.mjs";
import { babelWith, type Compile, EXPANDERS, loaderIn, swcWith } from "../support/compilers.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { execute } from "../support/execute.mjs";
import { interleave, mapValues, median, milliseconds } from "../support/sampling.mjs";

function checkEqual({ sources, entry }: Corpus, compilers: Record<string, Compile>): void {
  assertAllEqual(
    mapValues(compilers, (compile) => execute({ ...mapValues(sources, compile), [ENTRY]: entry }, ENTRY).result),
  );
}

/** For each compiler, a function that times one pass over the corpus. */
function contenders<Name extends string>(
  corpus: Corpus,
  compilers: Record<Name, Compile>,
  finish: Compile = (code) => code,
): Record<Name, () => number> {
  checkEqual(
    corpus,
    mapValues(
      compilers,
      (compile): Compile =>
        (source, file) =>
          finish(compile(source, file), file),
    ),
  );
  return mapValues(compilers, (compile) => () => milliseconds(() => mapValues(corpus.sources, compile)));
}

/** The sum of each file's median. One pause for garbage collection moves a whole pass by more than a few percent. */
function fileByFile<Name extends string>(
  corpus: Corpus,
  compilers: Record<Name, Compile>,
  rounds: number,
): Record<Name, number> {
  checkEqual(corpus, compilers);
  const files = Object.entries(corpus.sources).map(([file, source]) => {
    const timed = mapValues(compilers, (compile) => () => milliseconds(() => compile(source, file)));
    return mapValues(interleave(timed, rounds), median);
  });
  return mapValues(compilers, (_compile, name) => files.reduce((sum, file) => sum + file[name], 0));
}

/** The first rounds only warm the engine. The section `scale` checks these files' results. */
function warmScale(project: string, rounds: number): Record<"small" | "large", number> {
  const loader = EXPANDERS.loader(project);
  const sources = { small: callSites(1000, "macro"), large: callSites(10_000, "macro") };
  const timed = mapValues(sources, (source) => () => milliseconds(() => loader(source, "sites.ts")));
  interleave(timed, 3);
  return mapValues(interleave(timed, rounds), median);
}

function row(ours: Figure, against: Figure, target?: Target): Row {
  return { ours, against, unit: "ms", target };
}

export function engines(project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 11;
  const swcPlugin = swcWith(project, "partial-call/swc-plugin");
  const babelPlugin = babelWith(project, "partial-call/babel");
  const macro = babelWith(project, "babel-plugin-macros");
  const plain = rxjs();
  const everyFile = rxjs(1);
  // The tree stays in native memory unless it is asked for.
  const parseAll = (): unknown => mapValues(everyFile.sources, (source, file) => parseSync(file, source));
  const all = {
    ...contenders(
      everyFile,
      { ...mapValues(EXPANDERS, (load) => load(project)), unmapped: loaderIn(project, false) },
      swcWith(project),
    ),
    oxc: (): number => milliseconds(parseAll),
    ...contenders(plain, {
      swcAlone: swcWith(project),
      swcNone: swcPlugin,
      lingui: swcWith(project, "@lingui/swc-plugin"),
    }),
    ...contenders(rxjs(10), { macroTenth: macro, swcTenth: swcPlugin }),
    ...contenders(everyFile, { swcAll: swcPlugin, macroAll: macro, babelAll: babelPlugin }),
  };
  const ms = {
    ...mapValues(interleave(all, rounds), median),
    ...warmScale(project, rounds),
    ...fileByFile(plain, { babelAlone: babelWith(project), babelNone: babelPlugin }, rounds),
  };

  const files = Object.keys(plain.sources).length;
  const swcAll: Figure = ["SWC plugin, macros in every file", ms.swcAll];
  const swcNone: Figure = ["SWC plugin, no macros", ms.swcNone];
  const loader: Figure = ["the loader, macros in every file", ms.loader];
  const rows = [
    row(loader, ["Babel with the macro, types left in", ms.macro], { atMost: 0.05 }),
    row(["the same, with no source map", ms.unmapped], ["Babel with the macro, types left in", ms.macro], {
      atMost: 0.03,
    }),
    row(loader, ["a bare parse by oxc-parser", ms.oxc], { atMost: 4 }),
    row(["the loader, one file of 10,000 sites", ms.large], ["1,000 sites", ms.small], { atMost: 10.5 }),
    row(swcAll, ["Babel with the macro", ms.macroAll], { atMost: 1 / 4 }),
    row(swcAll, ["`partial-call/babel`", ms.babelAll]),
    row(["SWC plugin, macros in one file in ten", ms.swcTenth], ["Babel with the macro", ms.macroTenth]),
    row(swcNone, ["@lingui/swc-plugin", ms.lingui], { atMost: 0.75 }),
    row(swcNone, ["SWC alone", ms.swcAlone]),
    row(["`partial-call/babel`, no macros", ms.babelNone], ["Babel alone", ms.babelAlone], { atMost: 1.03 }),
  ];
  const bars = [
    { label: "partial-call/loader, types left in", value: ms.loader, ours: true },
    { label: "SWC alone, no macros", value: ms.swcAlone, ours: false },
    { label: "partial-call/swc-plugin", value: ms.swcAll, ours: true },
    { label: "Babel alone, no macros", value: ms.babelAlone, ours: false },
    { label: "partial-call/babel", value: ms.babelAll, ours: true },
    { label: "Babel with the macro", value: ms.macroAll, ours: true },
  ];
  return {
    tables: [{ title: `${files} files`, rows }],
    packages: ["rxjs", "@swc/core", "@babel/core", "babel-plugin-macros", "@lingui/swc-plugin", "oxc-parser"],
    rounds,
    panel: { title: `Build time: the ${files} files of rxjs, with macros in every file`, unit: "ms", bars },
  };
}
