// The state of one file's expansion.
import type * as Babel from "@babel/core";
import type { types as t } from "@babel/core";
import type { Output } from "../options";
import type { Planner } from "../plan/place";
import type { Entry } from "../plan/plans";
import type { Policy } from "../plan/policy";
import type { Bindings } from "../read/bindings";
import { BuildError } from "../read/errors";
import { writeObject } from "../write/assign";
import { Helpers } from "../write/helpers";
import { Temporaries } from "../write/temporaries";
import type { Writer } from "../write/writer";

const MAX_DEPTH = 64;

export abstract class Expander implements Planner, Writer {
  readonly types: typeof t;
  readonly temporaries: Temporaries;
  readonly helpers: Helpers;
  /** Each `partial` that initialises a variable, and that variable's name. */
  readonly variableNames = new Map<t.Node, string>();
  private readonly depth = { macro: 0, marker: 0 };

  constructor(
    babel: typeof Babel,
    readonly bindings: Bindings,
    public output: Output,
  ) {
    this.types = babel.types;
    this.temporaries = new Temporaries(bindings.taken);
    this.helpers = new Helpers(babel, this.temporaries);
  }

  abstract expand(node: t.Node): t.Expression;
  abstract expandFunction(node: t.Function): void;
  /** Expands whatever is in these fields of the node. */
  abstract fields(node: t.Node, ...keys: string[]): void;

  get inJudgedSpread(): boolean {
    return this.temporaries.host.inJudgedSpread;
  }

  set inJudgedSpread(value: boolean) {
    this.temporaries.host.inJudgedSpread = value;
  }

  expandObject(policy: Policy, entries: Entry[]): t.Expression {
    return writeObject(this, policy, entries);
  }

  nested<T>(kind: "macro" | "marker", node: t.Node, work: () => T): T {
    if (++this.depth[kind] > MAX_DEPTH) throw new BuildError(node, "tooDeep");
    const result = work();
    this.depth[kind]--;
    return result;
  }
}
