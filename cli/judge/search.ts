// Finds the most that can be rewritten. It writes every site, and takes back what the compiler refuses: to the site's next
// spelling, and after the last one to the original.
import type { Rewritten, Site } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";
import type { Candidate } from "./candidates";
import { Hunt } from "./hunt";
import { names, type Problem } from "./problems";

/** After so many compiles, whole groups of suspects are taken back. That bounds the time on a project that resists. */
const PATIENCE = 30;

export class Search {
  /** The spelling of each site that is still to be written. */
  readonly choices = new Map<Site, number>();
  /** For each site that was refused, the first problem that it caused. */
  readonly refusals = new Map<Site, Problem>();
  private readonly homes = new Map<Site, Candidate>();
  /** By the id of a problem, the site that was found to be its only cause. */
  private readonly culprits = new Map<string, Site>();
  /** Most files are the same in each attempt. */
  private readonly texts = new Map<string, Rewritten>();
  private hunts: Hunt[] = [];
  private respelled = new Set<Site>();
  private compiles = 0;

  /** @param isHopeless Whether a site that is refused once is not to be tried in its other spellings. */
  constructor(
    private readonly candidates: Candidate[],
    private readonly isHopeless: (site: Site) => boolean = () => false,
  ) {
    for (const candidate of candidates)
      for (const site of candidate.plan.sites) {
        this.homes.set(site, candidate);
        if (site.spellings.length > 0) this.choices.set(site, 0);
      }
  }

  /** The new text of each file that changes. */
  versions(): Map<string, Rewritten> {
    return this.write(new Set());
  }

  /** It ends only when exactly `versions()` has been tried, with no problem. */
  async settle(problemsOf: (versions: Map<string, Rewritten>) => Problem[] | Promise<Problem[]>): Promise<void> {
    this.compiles = 0;
    this.hunts = [];
    this.respelled = new Set();
    for (;;) {
      const out = this.planTrials();
      const versions = this.write(out);
      const problems = new Map((await problemsOf(versions)).map((problem) => [problem.id, problem]));
      this.compiles++;
      if (problems.size === 0 && out.size === 0) return;
      this.learn(problems, versions, out);
    }
  }

  /** Leaves these files as they are. */
  withdraw(files: readonly string[]): void {
    const withdrawn = new Set(files);
    for (const [site, { source }] of this.homes) if (withdrawn.has(source.file)) this.choices.delete(site);
  }

  /** The sites to leave out of the next compile: those of each hunt that does not spoil it for an earlier one. */
  private planTrials(): Set<Site> {
    let out = new Set<Site>();
    const served: Hunt[] = [];
    for (const hunt of this.hunts) {
      const more = new Set([...out, ...hunt.propose()]);
      if ([...served, hunt].some((other) => other.isSpoiledBy(more))) continue;
      out = more;
      served.push(hunt);
    }
    return out;
  }

  private write(out: ReadonlySet<Site>): Map<string, Rewritten> {
    return new Map(
      this.candidates.flatMap(({ source, plan }) => {
        const spellings = plan.sites.map((site) => (out.has(site) ? undefined : this.choices.get(site)));
        const choices = new Map(
          plan.sites.flatMap((site, index) => (spellings[index] === undefined ? [] : [[site, spellings[index]]])),
        );
        if (choices.size === 0) return [];
        const key = `${source.file}\n${spellings}`;
        if (!this.texts.has(key)) this.texts.set(key, plan.write(choices));
        return [[source.file, this.texts.get(key)!] as const];
      }),
    );
  }

  private learn(problems: Map<string, Problem>, versions: Map<string, Rewritten>, out: ReadonlySet<Site>): void {
    const written = new Map([...this.homes].filter(([site]) => this.choices.has(site) && !out.has(site)));
    const verdicts = new Map<Site, Problem>();
    const convict = (sites: Site[], problem: Problem): void => {
      for (const site of sites) if (!verdicts.has(site)) verdicts.set(site, problem);
    };

    const hunts = this.hunts.filter((hunt) => {
      const now = problems.get(hunt.problem.id);
      const first = now && hunt.passedOn(now, out);
      // Key after key would take a compile each, so the whole object goes at once.
      if (first) convict(this.siblingsOf(first), hunt.problem);
      const goesOn = !first && hunt.observe(now !== undefined, out, this.respelled);
      if (first || goesOn) problems.delete(hunt.problem.id);
      return goesOn;
    });
    for (const problem of problems.values()) {
      const sites = sitesAt(problem, versions);
      const known = this.culprits.get(problem.id);
      if (sites.length > 0) convict(sites, problem);
      else if (known && written.has(known) && this.isOnlyChange(known)) convict([known], problem);
      else hunts.push(new Hunt(problem, suspectsOf(problem, written), this.respelled));
    }
    const isImpatient = this.compiles >= PATIENCE;
    this.hunts = hunts.filter((hunt) => {
      if (hunt.culprit && !hunt.mayHaveOthers) this.culprits.set(hunt.problem.id, hunt.culprit);
      if (hunt.culprit || isImpatient) convict(hunt.likeliest, hunt.problem);
      return !hunt.culprit && !isImpatient;
    });

    for (const [site, problem] of verdicts) this.refuse(site, problem);
    this.respelled = new Set([...verdicts.keys()].flatMap((site) => [site, ...this.withdrawPartners(site)]));
    this.hunts = this.hunts.filter((hunt) => hunt.keepOnly((site) => this.choices.has(site)));
  }

  /** Whether no other site of its file has just been given another spelling, which could cause the same problem. */
  private isOnlyChange(site: Site): boolean {
    const isRival = (other: Site): boolean => other !== site && this.choices.has(other) && this.respelled.has(other);
    return !this.homes.get(site)!.plan.sites.some(isRival);
  }

  private refuse(site: Site, problem: Problem): void {
    const next = this.choices.get(site)! + 1;
    if (next < site.spellings.length && !this.isHopeless(site)) this.choices.set(site, next);
    else this.choices.delete(site);
    if (!this.refusals.has(site)) this.refusals.set(site, problem);
  }

  /** Sites that match each other read well only if all are written or none. Gives those that it takes back. */
  private withdrawPartners(site: Site): Site[] {
    const partners = this.choices.has(site) ? [] : (site.partners ?? []).filter((other) => this.choices.delete(other));
    const problem = this.refusals.get(site)!;
    for (const other of partners) this.refusals.set(other, { ...problem, why: "a like condition beside it stays" });
    return partners;
  }

  /** The sites in the same literal or tag as this one, itself too. */
  private siblingsOf(site: Site): Site[] {
    const { parsed, plan } = this.homes.get(site)!;
    const parentOf = ({ range }: Site): unknown =>
      nodesIn(parsed.source.ast, (node) => node.range[0] <= range[0] && range[1] <= node.range[1]).find(
        (node) => node.range[0] === range[0] && node.range[1] === range[1],
      )?.parent;
    const parent = parentOf(site);
    return plan.sites.filter(
      (other) => other === site || (parent && this.choices.has(other) && parentOf(other) === parent),
    );
  }
}

/** The sites that may have caused a problem. If none of those that it suspects is written, that was too few. */
function suspectsOf({ suspects }: Problem, written: Map<Site, Candidate>): Map<Site, Candidate> {
  const likely = [...written].filter(([, { source }]) => suspects?.has(source.file));
  return likely.length > 0 ? new Map(likely) : written;
}

/** The sites that an error points into: the innermost, or all of the file for an error in the import of the macros. */
function sitesAt(problem: Problem, versions: Map<string, Rewritten>): Site[] {
  const { file, error } = problem;
  const version = versions.get(file ?? "");
  if (!error || !version) return [];
  const places = [...version.places];
  if (version.text.startsWith("partial-call/", error.offset + 1)) return places.map(([site]) => site);
  const around = places.filter(([, [start, end]]) => start <= error.offset && error.offset < end);
  const size = Math.min(...around.map(([, [start, end]]) => end - start));
  const sites = around.filter(([, [start, end]]) => end - start === size).map(([site]) => site);
  const named = sites.filter((site) => names(problem, site));
  return named.length > 0 ? named : sites;
}
