// Chooses generated names, and tracks where each temporary is to be declared.
import type { types as t } from "@babel/core";
import { arrow, call, identifier } from "./nodes";

/**
 * Code that runs as one activation, and so can share temporaries.
 * - `body`: a function, a static block, a namespace or the file. They are declared with `let`.
 * - `closure`: the function that a `partial` makes. The same, but nothing in it may suspend.
 * - `inline`: parameters and class fields, where no statement can stand. They are an arrow's parameters.
 */
export class Host {
  private readonly declared = new Set<string>();
  private pending: t.Identifier[] = [];
  /** How many expansions are under way in it. */
  open = 0;
  inJudgedSpread = false;

  constructor(readonly kind: "body" | "closure" | "inline") {}

  add(name: string): void {
    if (this.declared.has(name)) return;
    if (this.kind !== "inline") this.declared.add(name);
    this.pending.push(identifier(name));
  }

  /** The temporaries that were added since the last call. */
  takePending(): t.Identifier[] {
    return this.pending.splice(0);
  }
}

export class Temporaries {
  host = new Host("body");
  /** The names in the outermost expansion under way. The next one may use them again. */
  private readonly live = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly everUsed = new Set<string>();
  private open = 0;

  constructor(private readonly taken: Set<string>) {}

  /** `_hint`, `_hint2`, … A hint that is not a plain ASCII word gives `_value`. */
  private choose(hint: string | undefined, used: ReadonlySet<string>): string {
    const word = /^_*([A-Za-z$][\w$]*)$/.exec(hint ?? "")?.[1] ?? "value";
    for (let count = (this.counts.get(word) ?? 0) + 1; ; count++) {
      const name = count === 1 ? `_${word}` : `_${word}${count}`;
      if (this.taken.has(name) || used.has(name)) continue;
      this.counts.set(word, count);
      return name;
    }
  }

  /** A name that the caller declares, as a parameter. */
  parameter(hint: string | undefined): t.Identifier {
    const name = this.choose(hint, this.live);
    this.live.add(name);
    this.everUsed.add(name);
    return identifier(name);
  }

  temporary(hint: string | undefined): t.Identifier {
    const id = this.parameter(hint);
    this.host.add(id.name);
    return id;
  }

  /** A name for the whole file. */
  global(hint: string): string {
    const name = this.choose(hint, this.everUsed);
    this.taken.add(name);
    return name;
  }

  within<T>(host: Host, work: () => T): T {
    const outer = this.host;
    this.host = host;
    const result = work();
    this.host = outer;
    return result;
  }

  /** Runs one expansion. Where no statement can stand, it gives `((temporaries) => expansion)()`. */
  expansion(write: () => t.Expression): t.Expression {
    const { host } = this;
    this.open++;
    host.open++;
    const result = write();
    if (--this.open === 0) {
      this.live.clear();
      this.counts.clear();
    }
    const parameters = --host.open === 0 && host.kind === "inline" ? host.takePending() : [];
    return parameters.length === 0 ? result : call(arrow(parameters, undefined, result), []);
  }
}
