// A *wrapper* is a function that passes a parameter on to a filter. A query in one is read again for each call of it, with
// that call's arguments, and so on outwards.
import type { Func } from "../../syntax/read/syntax";
import type { Subject } from "../check";
import type { Call } from "./call";
import type { Condition } from "./conditions";
import { entryOf, type Library } from "./library";
import { callsOf, type FileModule } from "./modules";
import { addressOf, type Reader, SearchTrail, type Value } from "./reader";
import { enterCall, isKey, keyOf, type Shape, shapesIn, type Slot, slotsIn } from "./shapes";
import { annotationOf, isPlainType } from "./variables";
import { encloses } from "./ways";

/** Wrappers of wrappers are followed this far, and one query is read for this many calls. */
const MOST_WRAPPERS = 4;
const MOST_CALLS = 1000;

/** Takes the shapes that a reading has met, and notes the parameters among them. */
export type Ask = (shapes: Shape[]) => void;

/** The shapes of a value that may be a filter or hold one. A parameter that is a string by its written type is neither. */
export function objectShapes(slot: Slot, isWhole: boolean): Shape[] {
  return shapesIn(slot).filter(({ parameter, isMember }) => {
    const written = parameter && annotationOf(parameter);
    return parameter && (isWhole || !isMember) && !(written && isPlainType(written.type));
  });
}

/** The parameters from which a call takes its options. */
export function optionShapes(call: Call): Shape[] {
  const trail = new SearchTrail();
  const within = (slot: Slot): Shape[] => [
    ...objectShapes(slot, true),
    ...shapesIn(slot, trail)
      .flatMap(slotsIn)
      .filter(({ node, unknown }) => node.type === "SpreadElement" || unknown)
      .flatMap((inner) => (inner.unknown ? inner.unknown : within(inner))),
  ];
  return call.arguments.flatMap(within);
}

/** The parameters from which a condition may take others. */
export const conditionShapes = (library: Library, condition: Condition): Shape[] =>
  objectShapes(condition, !condition.group || !isKey(condition) || !!entryOf(library.keys, keyOf(condition) ?? ""));

export class Wrappers {
  private readonly calls = new Map<string, Value[]>();
  private readonly open: (subject: Subject) => FileModule;

  /** @param open Makes a module of a file that calls a wrapper. */
  constructor(open: (subject: Subject) => FileModule) {
    this.open = open;
  }

  /**
   * Reads a node as it stands, and then for each call of a function whose parameter the reading has asked for.
   *
   * @param read Gives a state, which the readings for the callers then start with.
   */
  follow<State>(start: Value, first: State, read: (reader: Reader, ask: Ask, state: State) => State): void {
    let left = MOST_CALLS;
    /** @param passed The wrappers between `start` and `outermost`, the outermost one first, each with its node that is read. */
    const visit = (outermost: Value, passed: (Value & { wrapper: Func })[], state: State): void => {
      const inside = passed.reduce<Value | undefined>((call, { reader, node, wrapper }) => {
        const entered = call && enterCall(call, { reader, node: wrapper });
        return entered && { reader: entered.reader, node };
      }, outermost);
      if (!inside || left-- <= 0) return;
      const asked = new Set<Func>();
      const ask: Ask = (shapes) => {
        for (const { reader, parameter } of shapes) {
          const wrapper = parameter?.parameter?.of;
          if (wrapper && reader.source === outermost.reader.source && encloses(wrapper, outermost.node))
            asked.add(wrapper);
        }
      };
      const next = read(inside.reader, ask, state);
      for (const wrapper of passed.length < MOST_WRAPPERS ? asked : [])
        if (!passed.some((each) => each.wrapper === wrapper))
          for (const call of this.callsOf(outermost.reader, wrapper))
            visit(call, [{ ...outermost, wrapper }, ...passed], next);
    };
    visit(start, [], first);
  }

  private callsOf(reader: Reader, node: Func): Value[] {
    const address = addressOf(reader, node);
    if (!this.calls.has(address)) this.calls.set(address, callsOf({ reader, node }, this.open));
    return this.calls.get(address)!;
  }
}
