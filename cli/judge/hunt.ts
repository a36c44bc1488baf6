// The search for the site behind one problem that does not point at it. Suspects are left out of a compile, the likeliest
// first and then by halves, until one remains. Several hunts share each compile.
import type { Site } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";
import type { Candidate } from "./candidates";
import { names, type Problem } from "./problems";

/**
 * How near a site is to a problem, as a rank. It is one more for a site against which there is no other sign: the problem
 * names none of its keys, and did not show just after it changed.
 */
const SAME_STATEMENT = 0;
const SAME_FILE = 2;
const ELSEWHERE = 4;
/** In a long statement, so many of the closest sites are tried before all of them. */
const NEIGHBOURS = 4;

/** The top-level statement around a place, or the member if that statement is a class. */
function statementAt({ parsed }: Candidate, place: number): [number, number] {
  const holds = ({ range }: { range: [number, number] }): boolean => range[0] <= place && place < range[1];
  const around = nodesIn(parsed.source.ast, holds).filter(holds);
  return (around.find((node) => node.parent?.type === "ClassBody") ?? around[1])?.range ?? [0, 0];
}

export class Hunt {
  /** The likeliest first. */
  private suspects: Site[];
  private readonly ranks = new Map<Site, number>();
  /** The problem is there without these. They stay out, since one of them may cause it as well. */
  private cleared: Site[] = [];
  /** The suspects that are out in the current compile. */
  private trial: Site[] = [];
  private hasVanished = false;

  /**
   * @param sites Those that were written when the problem showed, each with its file.
   * @param respelled Those of them that had just been given another spelling.
   */
  constructor(
    readonly problem: Problem,
    sites: ReadonlyMap<Site, Candidate>,
    respelled: ReadonlySet<Site>,
  ) {
    const { file, origin } = problem;
    const home = [...sites.values()].find(({ source }) => source.file === file);
    const [start, end] = home ? statementAt(home, origin) : [0, 0];
    // A changed type is most likely the work of the innermost key that is still written with a macro.
    const keysAtHome = new Set([...sites].flatMap(([site, candidate]) => (candidate === home ? site.keys : [])));
    const innermost = problem.error ? undefined : problem.names.find((name) => keysAtHome.has(name));
    const isNamed = (site: Site): boolean => (innermost ? site.keys.includes(innermost) : names(problem, site));
    for (const [site, candidate] of sites) {
      const isInStatement = start <= site.range[0] && site.range[0] < end;
      const nearness = candidate !== home ? ELSEWHERE : isInStatement ? SAME_STATEMENT : SAME_FILE;
      this.ranks.set(site, nearness + (isNamed(site) || respelled.has(site) ? 0 : 1));
    }
    // A declaration has no one place. Its key is best sought from the site that has it, even if that is no longer written.
    const [key] = problem.error ? [] : problem.names;
    const keyed = home?.plan.sites.find((site) => site.range[0] >= origin && site.keys.includes(key!));
    const distance = ({ range }: Site): number => Math.abs(range[0] - (keyed?.range[0] ?? origin));
    this.suspects = [...sites.keys()].toSorted((a, b) => this.rankOf(a) - this.rankOf(b) || distance(a) - distance(b));
  }

  get culprit(): Site | undefined {
    return this.suspects.length === 1 ? this.suspects[0] : undefined;
  }

  /** Whether the problem may have a second cause, among the sites that stayed out. */
  get mayHaveOthers(): boolean {
    return this.cleared.some((site) => names(this.problem, site));
  }

  /** The suspects that are as likely as the first. */
  get likeliest(): Site[] {
    return this.suspects.filter((site) => this.rankOf(site) === this.rankOf(this.suspects[0]!));
  }

  /** The sites to leave out of the next compile. */
  propose(): Site[] {
    const { suspects, likeliest } = this;
    const half = suspects.slice(0, suspects.length >> 1);
    if (this.hasVanished) this.trial = half;
    else if (this.cleared.length === 0) this.trial = suspects.slice(0, 1);
    else if (this.cleared.length === 1 && this.rankOf(suspects[0]!) < SAME_FILE && likeliest.length > 2 * NEIGHBOURS)
      this.trial = suspects.slice(0, NEIGHBOURS);
    else this.trial = likeliest.length < suspects.length ? likeliest : half;
    return [...this.cleared, ...this.trial];
  }

  /** Whether a compile without these sites would tell this hunt nothing. */
  isSpoiledBy(out: ReadonlySet<Site>): boolean {
    return this.suspects.every((site) => out.has(site));
  }

  /**
   * Learns from a compile. Gives false when the hunt is over with no culprit, because something else has mended the problem.
   *
   * @param out The sites that were left out of it, for any hunt.
   * @param respelled The sites that were refused just before it, and so were written differently or not at all.
   */
  observe(remains: boolean, out: ReadonlySet<Site>, respelled: ReadonlySet<Site>): boolean {
    if (remains) {
      this.cleared.push(...this.suspects.filter((site) => out.has(site)));
      this.suspects = this.suspects.filter((site) => !out.has(site));
      return this.suspects.length > 0;
    }
    this.hasVanished = true;
    // Other sites changed in this compile too, and any of them may have been the cause. But a suspect in the problem's own
    // statement, or one with a sign against it, explains it better than those that are less likely.
    const guess = this.trial.every((site) => out.has(site)) ? this.trial.at(-1) : undefined;
    const rank = guess ? this.rankOf(guess) : Infinity;
    const isNear = rank < SAME_FILE;
    const isTrusted = isNear || rank % 2 === 0;
    const possible = this.suspects.filter((site) => !isTrusted || this.rankOf(site) <= rank);
    this.suspects = isNear ? this.trial : possible.filter((site) => out.has(site));
    return this.suspects.length > 0 && !possible.some((site) => respelled.has(site));
  }

  /** Forgets the sites that have been refused for good. */
  keepOnly(isWritten: (site: Site) => boolean): boolean {
    this.suspects = this.suspects.filter(isWritten);
    return this.suspects.length > 0;
  }

  /**
   * The site that was left out, if the problem has since stopped naming its key and names another. The compiler tells only
   * the first key of an object that does not fit.
   */
  passedOn(now: Problem, out: ReadonlySet<Site>): Site | undefined {
    return this.trial.find((site) => out.has(site) && names(this.problem, site) && !names(now, site));
  }

  private rankOf(site: Site): number {
    return this.ranks.get(site)!;
  }
}
