// Gives each expansion variables of its own, and tracks where they are declared. None is shared, because a framework
// may turn one expansion into a function and run it in the midst of another.
import type { types as t } from "@babel/core";
import { Names, nextName } from "./names";
import { arrow, assign, call, copy, identifier, sequence, zero } from "./nodes";

/**
 * - `body`: a block in a function, a static block or a namespace. Its variables are declared with `let`.
 * - `closure`: the function that a `partial` makes. The same, but nothing in it may suspend.
 * - `bare`: code outside any function, parameters and class fields. Its variables are the parameters of arrows, unless
 *   an `await` would end up inside one.
 */
export type HostKind = "body" | "closure" | "bare";

/** One expansion that is under way. */
class Site {
  scratch: t.Identifier | undefined;
  /** Its temporaries, in a bare host. */
  readonly pending: t.Identifier[] = [];
  isSharing = false;
  holdsAwait = false;
}

/** The code round an expansion. */
export class Host {
  /** What its `let` declares. */
  readonly variables: t.Identifier[] = [];
  site = new Site();
  inJudgedSpread = false;

  constructor(
    readonly kind: HostKind,
    readonly names = new Names(),
  ) {}
}

export class Temporaries {
  host = new Host("bare");
  private readonly everUsed = new Set<string>();

  constructor(private readonly taken: Set<string>) {}

  /** A name for the whole file. */
  global(word: string): string {
    const [name] = nextName(word, 0, (it) => this.taken.has(it) || this.everUsed.has(it));
    this.taken.add(name);
    return name;
  }

  /** A name that the caller declares, as a parameter. */
  parameter(hint: string | undefined): t.Identifier {
    const name = this.host.names.add(hint, this.taken);
    this.everUsed.add(name);
    return identifier(name);
  }

  /** A variable for the whole expansion. */
  temporary(hint: string | undefined): t.Identifier {
    const id = this.parameter(hint);
    (this.host.kind === "bare" ? this.host.site.pending : this.host.variables).push(id);
    return id;
  }

  /** The temporary for a value that is read again straight after its test. One does for the whole expansion. */
  scratch(): t.Identifier {
    return copy((this.host.site.scratch ??= this.temporary("value")));
  }

  /**
   * A temporary that one argument sets and another reads. React Compiler would memoise those apart and lose the
   * value, unless the whole call is in a sequence. So the expansion becomes `(0, call)`.
   */
  shared(hint: string | undefined): t.Identifier {
    this.host.site.isSharing = true;
    return this.temporary(hint);
  }

  /** `(_hint = value, use)`, or in a bare host `((_hint) => use)(value)`. `isOurs` says that `use` holds none of the user's code. */
  local(value: t.Expression, hint: string, use: (name: t.Identifier) => t.Expression, isOurs = false): t.Expression {
    return this.scoped(() => {
      const { host } = this;
      const name = this.parameter(hint);
      const body = use(copy(name));
      if (host.kind === "bare" && (isOurs || !host.site.holdsAwait))
        return call(arrow([name], undefined, body), [value]);
      host.variables.push(name);
      return sequence([assign(name, value)], body);
    });
  }

  within<T>(host: Host, work: () => T): T {
    const outer = this.host;
    this.host = host;
    const result = work();
    this.host = outer;
    return result;
  }

  /** Runs one expansion. If it has temporaries in a bare host, it becomes `((temporaries) => expansion)()`. */
  expansion(write: () => t.Expression): t.Expression {
    return this.scoped(() => {
      const { host } = this;
      const [outer, site] = [host.site, (host.site = new Site())];
      const written = write();
      host.site = outer;
      outer.holdsAwait ||= site.holdsAwait;
      if (site.pending.length > 0 && !site.holdsAwait) return call(arrow(site.pending, undefined, written), []);
      host.variables.push(...site.pending);
      return site.isSharing && written.type !== "SequenceExpression" ? sequence([zero()], written) : written;
    });
  }

  /** Frees the names that `write` chose, if all of them were parameters. */
  private scoped(write: () => t.Expression): t.Expression {
    const { names, variables } = this.host;
    const [size, declared] = [names.size, variables.length];
    const result = write();
    if (variables.length === declared) names.truncate(size);
    return result;
  }
}
