// Values that are evaluated ahead of the code that uses them: the bound values of a `partial`, and the test of `.unless`.
import { isFunction, unwrap } from "../../syntax/read/syntax";
import { draftOf, joined, type Piece } from "../../syntax/write/changes";
import type { Binder, Context } from "./context";
import { callAtOnce, isSettled, nameValue, operand } from "./values";

export interface Binding {
  name: string;
  /** The name with its type, if it needs one. */
  declared: string;
  value: Piece;
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** @param owner Where the bindings become variables: the name of the function that they are for. */
export function createBinder(cx: Context, owner?: string): Binder & { bindings: Binding[] } {
  const bindings: Binding[] = [];
  return {
    bindings,
    bind(value, { hint = "value", guards = [], type }) {
      if (value.node && isSettled(cx, value.node)) return value;
      const name = owner
        ? cx.variable((hint === owner ? "bound" : owner) + capitalized(hint))
        : cx.parameter(hint, `bound${capitalized(hint)}`);
      // Away from its place, a callback or a literal no longer gets its type from there.
      const node = value.node && unwrap(value.node);
      const needsType = type && node && (isFunction(node) || /^(?:Object|Array)Expression$/.test(node.type));
      const guarded = [joined(guards, " && "), " ? ", operand(value), ` : ${cx.undefined}`];
      bindings.push({
        name,
        declared: needsType && guards.length === 0 ? `${name}: ${type}` : name,
        value: guards.length === 0 ? value.piece : guarded,
      });
      return nameValue(name);
    },
  };
}

/** Makes the bindings the parameters of an arrow around `body`. A value that reads an earlier one starts an inner arrow. */
export function withBindings(cx: Context, bindings: Binding[], body: Piece): Piece {
  if (bindings.length === 0) return body;
  const readsEarlier = ({ value }: Binding, index: number): boolean => {
    const words = draftOf(cx.source, value).split(/[^\p{ID_Continue}$]/u);
    return bindings.slice(0, index).some(({ name }) => words.includes(name));
  };
  const found = bindings.findIndex(readsEarlier);
  const outer = found < 0 ? bindings : bindings.slice(0, found);
  return callAtOnce(
    cx,
    outer.map(({ declared }) => declared),
    outer.map(({ value }) => value),
    withBindings(cx, bindings.slice(outer.length), body),
  );
}
