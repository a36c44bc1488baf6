// Everything that a program can touch. It hands out seeded values and logs each effect, for compiled and interpreted runs alike.
"use strict"; // tsx runs this file as sloppy CommonJS, where a missing receiver would be the global object.

/** The variables of a program, by the kind of value that each holds. Some have names that an engine might pick. */
export const VARIABLES = {
  value: ["x", "y", "_a", "_value"],
  count: ["n", "size"],
  list: ["xs"],
  object: ["options"],
  key: ["k"],
  callee: ["g"],
  test: ["q"],
  holder: ["O"],
  maybe: ["perhaps"],
};

/** Bare names with a fixed value. As with a derived name in Svelte, other code runs when one is read. */
export const SIGNALS = { one: 1, none: null };

const labels = new WeakMap();
const label = (name, thing) => (labels.set(thing, name), Object.freeze(thing));
const SYMBOL = Symbol("symbol");

let current;
export const enter = (world) => (current = world);

/** `onEffect` runs after each entry in the log. A quiet world keeps no log. */
export function createWorld(seed, quiet = false) {
  const world = enter({
    state: seed,
    quiet,
    log: [],
    seen: new Map(),
    variables: {},
    pending: [],
    derived: new Map(),
    onEffect: undefined,
  });
  for (const [kind, names] of Object.entries(VARIABLES)) for (const name of names) world.variables[name] = DRAW[kind]();
  return world;
}

function pick(options) {
  current.state = (Math.imul(current.state, 1664525) + 1013904223) >>> 0;
  return options[Math.floor((current.state / 2 ** 32) * options.length)];
}

export function note(what, ...values) {
  if (current.quiet) return;
  current.log.push(`${what} ${values.map(describe).join(", ")}`);
  current.onEffect?.();
}

/** Shows identity, key order, holes, accessors, prototypes and function names, and runs no getter. */
function describe(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value)
    return Object.is(value, -0) ? "-0" : String(value) + (typeof value === "bigint" ? "n" : "");
  if (labels.has(value)) return labels.get(value);
  if (value instanceof Base || value.prototype instanceof Base) return "self";
  if (current.seen.has(value)) return `#${current.seen.get(value)}`;
  const id = current.seen.set(value, current.seen.size).size - 1;
  if (typeof value === "function")
    return `#${id} function<${value.name}>${value.length === 1 ? ` sees ${value()}` : ""}`;
  const entries = Reflect.ownKeys(value).map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${String(key)}: ${"value" in property ? describe(property.value) : `${property.get ? "get" : ""}${property.set ? "set" : ""}`}`;
  });
  const parent = Object.getPrototypeOf(value);
  const kind = parent === Object.prototype ? "" : parent === Array.prototype ? "array " : `from ${describe(parent)} `;
  return `#${id} ${kind}{${entries.join(", ")}}`;
}

/** Gives `target` enumerable getters that log, each with a value of the given kind. */
function watch(target, kinds) {
  for (const key of Reflect.ownKeys(kinds)) {
    const get = function () {
      note(`get ${String(key)}`, this);
      return DRAW[kinds[key]]();
    };
    Object.defineProperty(target, key, { get, enumerable: true });
  }
  return target;
}

const recording = (name, kind) =>
  label(name, function (...all) {
    note(`${new.target ? "new" : "call"} ${name}`, new.target ? undefined : this, ...all);
    return new.target ? HOLDERS[0] : DRAW[kind]();
  });

const iterable = (length) =>
  label(`iterable${length}`, {
    *[Symbol.iterator]() {
      for (let i = 0; i < length; i++) yield (note("next"), DRAW.value());
      note("done");
    },
  });

const MEMBERS = { x: "value", m: "callee", maybeM: "maybeCallee", inner: "holder", next: "link", test: "test" };
const HOLDERS = ["holder1", "holder2"].map((name) => label(name, watch({}, MEMBERS)));
const CALLEES = [recording("f1", "value"), recording("f2", "value")];
const TESTS = [recording("test1", "verdict"), recording("test2", "verdict")];
const LINK = recording("link", "holder");
const PARENT = label("parent", {
  inherited: "inherited",
  set a(value) {
    note("inherited setter", value);
  },
});
const LISTS = [
  iterable(0),
  iterable(1),
  iterable(3),
  label("empty", []),
  label("sparse", Object.assign([], { 1: 1, 2: null, length: 4 })),
  label("set", new Set([0, undefined])),
  "ab",
];
const OBJECTS = [
  label("getters", watch({}, { b: "value", a: "value", [SYMBOL]: "value", 1: "value" })),
  label("builtins", watch({}, { c: "value", ["__proto__"]: "value", toString: "value", key: "value" })),
  label("data", { c: null, a: undefined, b: 0, z: 1, ["__proto__"]: PARENT }),
  label(
    "hidden",
    Object.create(PARENT, { b: { value: 1 }, [SYMBOL]: { value: 1 }, c: { value: "", enumerable: true } }),
  ),
  label("bare", Object.assign(Object.create(null), { a: 1, hasOwnProperty: null })),
  null,
  undefined,
  "ab",
  0,
];
const VALUES = [
  null,
  null,
  null,
  undefined,
  undefined,
  undefined,
  0,
  "",
  false,
  NaN,
  0n,
  1,
  2,
  3,
  "text",
  true,
  SYMBOL,
  OBJECTS[2],
  LISTS[4],
];

const DRAW = {
  value: () => pick(VALUES),
  count: () => pick([0, 1, 2, 3, -1]),
  verdict: () => pick([true, false, false, 1, 0, undefined]),
  list: () => pick(LISTS),
  object: () => pick(OBJECTS),
  key: () => pick(["a", "b", "z", 0, SYMBOL, "__proto__", "toString", null]),
  parent: () => pick([PARENT, PARENT, null, undefined]),
  callee: () => pick(CALLEES),
  maybeCallee: () => pick([...CALLEES, null]),
  link: () => LINK,
  method: () => "m",
  test: () => pick(TESTS),
  holder: () => pick(HOLDERS),
  maybe: () => pick([...HOLDERS, null, undefined]),
};

export function Base(...all) {
  if (all.length > 0) note("super", ...all);
}
watch(Base.prototype, MEMBERS);
watch(Base, MEMBERS);

/** The answer to an `await` or a `yield`. */
export const reply = (value) => (note("suspend", value), DRAW.value());

/** Logs a thrown error by its class, since its words quote the code. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    note(`throw ${error.name}`);
  }
}

/** Calls each function that `partial` made, after the program has ended. `watchCall` is told of each call first. */
export function callPending(watchCall?) {
  for (const made of current.pending) {
    for (const kind of ["value", pick(["value", "list", "object"]), "object"]) {
      const given = Array.from({ length: pick([0, 1, 2, 3, 4, 5]) }, DRAW[kind]);
      watchCall?.(() => made(...given));
      attempt(() => note("made gives", made.apply(HOLDERS[1], given)));
    }
  }
}

/** The free names of a program. `value(7)`, `list(8)` and so on log their number and give a value of that kind. */
export const GLOBALS = {
  ...Object.fromEntries(Object.keys(DRAW).map((kind) => [kind, (id) => (note(`${kind}(${id})`), DRAW[kind]())])),
  Base,
  Solid: recording("Solid", "value"),
  $derived: (value) => value,
  defineProps: () => ({}),
  recorder: recording("recorder", "value"),
  out: (value) => void (value === undefined || note("out", value)),
  later(made) {
    note(`made function<${made.name}>`, made.length);
    current.pending.push(made);
    return DRAW.value();
  },
  /** As in React, `key` is not among the props, so its place is free, and a function there has no name to keep. Nor has one in a directive. */
  h(type, props, ...children) {
    const { key, ...rest } = { ...props };
    if (typeof rest["use:tip"] === "function") rest["use:tip"] = "function";
    note("element", type, typeof key === "function" ? "function" : key, rest, ...children);
    return HOLDERS[0];
  },
};
