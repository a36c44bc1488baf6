// The function that one `partial` makes: its bound values, and the parameters that its placeholders ask for.
import type { types as t } from "@babel/core";
import { BuildError } from "../read/errors";
import { arrow, arrowBody, call, copy, logical, store } from "./nodes";
import type { Policy } from "../plan/policy";
import { Host, type Temporaries } from "./temporaries";

export class Closure {
  readonly host = new Host("closure");
  private readonly names: t.Identifier[] = [];
  private readonly values: t.Expression[] = [];
  private readonly parameters: t.Identifier[] = [];
  private restParameter: t.Identifier | undefined;
  private style: "plain" | "ordinal" | undefined;

  constructor(
    private readonly temporaries: Temporaries,
    /** For a literal that is compacted once, when the function is made. */
    readonly policyWhenMade: Policy,
  ) {}

  get hasPlaceholder(): boolean {
    return this.style !== undefined || this.restParameter !== undefined;
  }

  /** Evaluates `value` when the function is made, and gives the name that the function knows it by. */
  bind(value: t.Expression, hint: string | undefined): t.Identifier {
    const name = this.temporaries.parameter(hint);
    this.names.push(name);
    this.values.push(value);
    return name;
  }

  /** Binds `_guard = outer && condition`. Later bound values cannot see the parameter, so they test the temporary. */
  bindCondition(outer: t.Identifier | undefined, condition: t.Expression): [parameter: t.Identifier, guard: t.Identifier] {
    const guard = this.temporaries.shared("guard");
    return [this.bind(store(guard, outer ? logical(copy(outer), "&&", condition) : condition), "condition"), guard];
  }

  /** The parameter for `_` or `_1` … `_9`. */
  placeholder(node: t.Node, name: string, hint: string | undefined): t.Identifier {
    const style = name === "_" ? "plain" : "ordinal";
    if ((this.style ??= style) !== style) throw new BuildError(node, "mixedPlaceholders");
    if (style === "plain" && this.restParameter) throw new BuildError(node, "placeholderAfterRest");
    const position = style === "plain" ? this.parameters.length + 1 : Number(name[1]);
    while (this.parameters.length < position) {
      const isThis = this.parameters.length + 1 === position;
      this.parameters.push(this.temporaries.parameter((isThis && hint) || "arg"));
    }
    return copy(this.parameters[position - 1] as t.Identifier);
  }

  /** The parameter for `..._`. */
  rest(node: t.Node): t.Identifier {
    if (this.restParameter) throw new BuildError(node, "placeholderAfterRest");
    return (this.restParameter = this.temporaries.parameter("rest"));
  }

  /** `((names) => (parameters) => body)(values)`. As parameters, the bound values are each function's own. */
  write(body: t.Expression): t.Expression {
    const made = arrow(this.parameters, this.restParameter, arrowBody(this.host.takePending(), body));
    return call(arrow(this.names, undefined, made), this.values);
  }
}
