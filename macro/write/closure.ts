// The function that one `partial` makes: its bound values, and the parameters that its placeholders ask for.
import type { types as t } from "@babel/core";
import type { Binder, Place } from "../plan/place";
import { ABSENT, type Slot } from "../plan/plans";
import type { Policy } from "../plan/policy";
import { BuildError } from "../read/errors";
import { isConstant } from "../read/syntax";
import {
  array,
  arrow,
  arrowBody,
  call,
  copy,
  guarded,
  identifier,
  logical,
  namedAfter,
  object,
  spread,
  store,
  undefinedValue,
} from "./nodes";
import { unboxed, writeBox } from "./slots";
import { Host } from "./temporaries";
import type { Writer } from "./writer";

export class Closure implements Binder {
  private readonly host: Host;
  private readonly names: t.Identifier[] = [];
  private readonly values: t.Expression[] = [];
  private readonly parameters: t.Identifier[] = [];
  private restParameter: t.Identifier | undefined;
  private style: "plain" | "ordinal" | undefined;

  constructor(
    private readonly cx: Writer,
    readonly policyWhenMade: Policy,
  ) {
    this.host = new Host("closure", cx.temporaries.host.names);
  }

  get hasPlaceholder(): boolean {
    return this.style !== undefined || this.restParameter !== undefined;
  }

  /** Evaluates `value` when the function is made, and gives the name that the function knows it by. */
  bind(value: t.Expression, hint: string | undefined): t.Identifier {
    const name = this.cx.temporaries.parameter(hint);
    this.names.push(name);
    this.values.push(value);
    return name;
  }

  hold(value: t.Expression, { guard, key }: Place, hint: string | undefined): t.Expression {
    if (isConstant(value)) return value;
    return this.bind(guarded(guard ? [copy(guard)] : [], namedAfter(key, value), undefinedValue()), hint);
  }

  holdCopy(source: t.Expression, into: "array" | "object", place: Place, hint: string | undefined): t.Expression {
    return this.hold((into === "array" ? array : object)([spread(source)]), place, hint);
  }

  holdOutcome(slot: Slot, place: Place, hint: string | undefined): Slot {
    if (slot.kind === "absent") return ABSENT;
    if (slot.kind === "value" || (slot.kind === "fallback" && slot.otherwise.kind === "absent"))
      return { ...slot, value: this.hold(slot.value, place, hint) };
    return unboxed(slot, this.hold(writeBox(this.cx, slot, place.key), place, hint));
  }

  /** Binds `_key = key` or `_guard = outer && condition`. Later bound values cannot see the parameter, so they read the temporary. */
  holdShared(
    value: t.Expression,
    place: Place,
    role: "guard" | "key",
  ): [parameter: t.Expression, whenMade: t.Identifier] {
    const temporary = this.cx.temporaries.shared(role);
    if (role === "key") return [this.hold(store(temporary, value), place, "key"), temporary];
    return [
      this.bind(store(temporary, place.guard ? logical(copy(place.guard), "&&", value) : value), "condition"),
      temporary,
    ];
  }

  atCall<T>(work: () => T): T {
    return this.cx.temporaries.within(this.host, work);
  }

  placeholder(node: t.Node, name: string, hint: string | undefined): t.Identifier {
    const style = name === "_" ? "plain" : "ordinal";
    if ((this.style ??= style) !== style) throw new BuildError(node, "mixedPlaceholders");
    if (style === "plain" && this.restParameter) throw new BuildError(node, "placeholderAfterRest");
    const position = style === "plain" ? this.parameters.length + 1 : Number(name[1]);
    while (this.parameters.length < position) {
      const isThis = this.parameters.length + 1 === position;
      this.parameters.push(this.cx.temporaries.parameter((isThis && hint) || "arg"));
    }
    return copy(this.parameters[position - 1] as t.Identifier);
  }

  rest(node: t.Node): t.Identifier {
    if (this.restParameter) throw new BuildError(node, "placeholderAfterRest");
    return (this.restParameter = this.cx.temporaries.parameter("rest"));
  }

  /** `((names) => (parameters) => body)(values)`. As parameters, the bound values are each function's own. */
  write(body: t.Expression, name: string | undefined): t.Expression {
    const made = arrow(this.parameters, this.restParameter, arrowBody(this.host.variables, body));
    const key = name === undefined ? undefined : { node: identifier(name), computed: false };
    return call(arrow(this.names, undefined, namedAfter(key, made)), this.values);
  }
}
