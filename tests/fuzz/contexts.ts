// The places where a generated expression stands.

const IN_FUNCTION = { self: true, arguments: true };
const IN_CLASS = { self: true, parent: true };
const IN_METHOD = { ...IN_FUNCTION, ...IN_CLASS, private: true };
const MEMBER = [{ type: "constant", text: "Member", value: 1 }];
/** The first copy runs again in the midst of the second, as `hosts.ts` arranges, so neither may assign. */
const TWICE = { times: 2, readOnly: true };

const body = (statements, rest = {}) => ({
  text: `ENTRY = function (PARAMS) { ${statements} };`,
  ...IN_FUNCTION,
  ...rest,
});
const method = (head, rest = {}) => ({
  text: `class NAME extends Base { #m = recorder; ${head}(PARAMS) { return EXPR; } } ENTRY = (...all) => new NAME().run(...all);`,
  ...IN_METHOD,
  ...rest,
});
const member = (text, use, rest = {}) => ({
  text: `class NAME extends Base { ${text} } ENTRY = (...all) => ${use};`,
  ...IN_CLASS,
  ...rest,
});

/**
 * A program sets ENTRY to a function, or runs as the file loads if it is WANTED. The value of EXPR is returned or given to `out`.
 * The flags say what EXPR may use. With `isOwner` a member is read from it. With `initialiser` it is a `partial`, and OWN is
 * its variable. A spread of `this` sees its `fields`, and in a later call the field that `stores` the value of EXPR.
 */
const FUNCTIONS = [
  body("return EXPR;"),
  { text: "ENTRY = (PARAMS) => EXPR;" },
  { text: "ENTRY = (PARAMS) => (() => () => EXPR)()();" },
  { text: "ENTRY = (PARAMS result = EXPR) => result;" },
  { text: "ENTRY = function (PARAMS { result = EXPR } = {}) { return result; };", ...IN_FUNCTION },
  { text: "ENTRY = function* (PARAMS result = EXPR) { return result; };", ...IN_FUNCTION, isGenerator: true },
  { text: "ENTRY = (PARAMS make = () => EXPR) => make();" },
  { text: "function NAME(PARAMS) { out(EXPR); } ENTRY = (...all) => void new NAME(...all);", newTarget: true },
  { text: "ENTRY = function* (PARAMS) { return EXPR; };", ...IN_FUNCTION, suspend: "yield" },
  {
    text: "ENTRY = function* (PARAMS) { for (var i = 0; i < 2; i++) out(EXPR); };",
    ...IN_FUNCTION,
    suspend: "yield",
    times: 2,
  },
  { text: "ENTRY = function* (PARAMS) { (class { [(out(EXPR), 0)]() {} }); };", suspend: "yield" },
  { text: "ENTRY = async function (PARAMS) { return EXPR; };", ...IN_FUNCTION, suspend: "await" },
  { text: "ENTRY = async (PARAMS) => EXPR;", suspend: "await" },
  { text: "ENTRY = async (PARAMS) => ({ [(out(EXPR), 0)]() {} }, void 0);", suspend: "await" },
  body("EXPR;", { discarded: true }),
  body("out(); EXPR; out();", { discarded: true }),
  body("out(); EXPR?.missing;", { discarded: true, isOwner: true }),
  { text: "ENTRY = (PARAMS) => EXPR?.missing;", discarded: true, isOwner: true },
  body("const OWN = EXPR; return later(OWN);", { initialiser: true }),
  body("for (var i = 0; i < 2; i++) { var first, OWN = EXPR; out(later(OWN)); }", { initialiser: true, times: 2 }),
  {
    text: "ENTRY = async (PARAMS) => { let OWN: unknown = EXPR; return later(OWN); };",
    initialiser: true,
    suspend: "await",
  },
  body("out($derived(EXPR)); return EXPR;", TWICE),
  body("out($derived(EXPR)); return $derived(EXPR);", TWICE),
  body("out(<Solid value={EXPR} />); return <Solid value={EXPR} />;", { ...TWICE, jsx: true }),
  body("'use strict'; const { result = EXPR } = {}; return result;"),
  body("for (var i = 0; i < 2; i++) out(EXPR);", { times: 2 }),
  body("for (let i = 0; i < 2; i++, out(EXPR));", { times: 2 }),
  body("for (let result = EXPR; ; ) return result;"),
  body("for (const result of [EXPR]) return result;"),
  body("let i = 0; again: do continue again; while (out(EXPR), ++i < 2);", { times: 2 }),
  body("if (!programs) return; else return EXPR;"),
  body("if (!programs); else EXPR;", { discarded: true }),
  body("do EXPR; while (0);", { discarded: true }),
  body("switch (programs) { case EXPR: }", { discarded: true }),
  body("type Local = typeof absent; const result: Array<Local> = EXPR; return result;"),
  { text: "ENTRY = <T,>(PARAMS): T extends 1 ? 2 : 3 => EXPR;" },
  body("switch (out(EXPR)) { default: }"),
  body("switch (0) { case 1: return; case out(EXPR): }"),
  body("switch (0) { case 1: let skipped; case 0: return EXPR; }"),
  body("try { throw {}; } catch ({ result = EXPR }) { return result; }"),
  body("out(((strings, result) => result)`${EXPR}`);"),
  body("(class extends (out(EXPR), Base) {});"),
  body("(class { static [(out(EXPR), 0)] = 0; });"),
  {
    text: "ENTRY = (PARAMS) => ((undefined, Object, Symbol, Array) => EXPR)(1);",
    constants: [{ type: "constant", text: "undefined", value: 1 }],
  },
  method("run"),
  method("run<T>"),
  method("*run", { suspend: "yield" }),
  method("async run", { suspend: "await" }),
  member("get result() { return EXPR; }", "new NAME().result"),
  member("run(PARAMS result = EXPR) { return result; }", "new NAME().run(...all)", IN_FUNCTION),
  member("#m = recorder; result = EXPR;", "new NAME().result", { private: true, stores: "result" }),
  member("#run = (PARAMS) => EXPR; get run() { return this.#run; }", "new NAME().run(...all)"),
  member("field = 0; constructor(PARAMS) { super(); out(EXPR); }", "void new NAME(...all)", {
    arguments: true,
    newTarget: true,
    fields: { field: 0 },
  }),
  member("constructor(PARAMS) { EXPR; }", "void new NAME(...all)", {
    self: false,
    parent: false,
    superCall: true,
    discarded: true,
  }),
  {
    text: "ENTRY = (PARAMS) => class extends Base { static result = EXPR; }.result;",
    ...IN_CLASS,
    isStatic: true,
    stores: "result",
  },
  { text: "ENTRY = (PARAMS) => void class extends Base { static { out(EXPR); } };", ...IN_CLASS, isStatic: true },
];

/** Where hosts have demands on the names that an expansion adds. */
const hosted = (context) => ({ ...context, hosted: true });

const TOP_LEVEL = [
  { text: "if (WANTED) out(EXPR);" },
  { text: "export const NAME = WANTED && out(EXPR);" },
  { text: "if (WANTED) { out(); EXPR; }", discarded: true },
  { text: "for (let i = 0; WANTED && i < 2; i++) out(EXPR);", times: 2 },
  { text: "if (WANTED) (class { [(out(EXPR), 0)]() {} });" },
  { text: "if (WANTED) { const OWN = EXPR; out(later(OWN)); }", initialiser: true },
].map(hosted);

const DEFERRED_AT_TOP_LEVEL = [
  { text: "const NAME = WANTED && out($derived(EXPR)); if (WANTED) out($derived(EXPR));", ...TWICE },
  { text: "if (WANTED) out(<Solid value={EXPR} />), out(EXPR);", ...TWICE, jsx: true },
].map(hosted);

/** Code that a host moves to where the file's own names are out of reach. `moved()` gives it as a function. */
const MOVED = [
  { text: 'jest.mock("x", () => EXPR); ENTRY = moved();' },
  { text: 'jest.mock("x", function () { const result = EXPR; return result; }, { virtual: true }); ENTRY = moved();' },
  { text: 'jest.mock("x", () => ({ run: (PARAMS) => EXPR })); ENTRY = moved()().run;' },
  { text: 'ENTRY = (PARAMS) => { jest.mock("x", () => EXPR); return moved()(); };' },
  { text: 'ENTRY = function (PARAMS) { "worklet"; return EXPR; };' },
  { text: "const NAME = defineProps(EXPR); ENTRY = moved();" },
  { text: "const NAME = withDefaults(defineProps<any>(), EXPR); ENTRY = moved();" },
  { text: "const { NAME = WANTED && out(EXPR) } = defineProps<any>();" },
  { text: "const NAME = defineModel(EXPR); ENTRY = moved();" },
  { text: "defineOptions(EXPR); ENTRY = moved();" },
].map(hosted);

/** What TypeScript's own transform rewrites. */
const LOWERED = [
  { text: "ENTRY = (PARAMS) => { enum Local { Member = 1, Other = (out(EXPR), 2) } };", constants: MEMBER },
  { text: "namespace NAME { export const Member = 1; if (WANTED) out(EXPR); }", constants: MEMBER },
  {
    text: "namespace NAME { export const Member = 1; export const run = (PARAMS) => EXPR; } ENTRY = NAME.run;",
    constants: MEMBER,
  },
  member("constructor(PARAMS public result = EXPR) { super(); }", "new NAME(...all).result", {
    self: false,
    parent: false,
  }),
].map((context) => ({ ...context, lowered: true }));

const AWAITING = TOP_LEVEL.map((context) => ({ ...context, suspend: "await" }));

/** The contexts that share a file. A module runs whole for each run of a program at its top level, so it holds few classes. */
export const FILES = {
  functions: FUNCTIONS,
  module: [...TOP_LEVEL, ...AWAITING, ...DEFERRED_AT_TOP_LEVEL, ...MOVED, ...FUNCTIONS.slice(0, 4)],
  lowered: LOWERED,
  /** The text engine has a shortcut for a file in which scopes cannot matter, and one program in a file can rule it out. */
  plain: [...FUNCTIONS, ...TOP_LEVEL, ...MOVED].map((context) => ({ ...context, isPlain: true })),
};

export const CONTEXTS = [...new Set([...FILES.functions, ...FILES.module, ...FILES.lowered])];

/** These run without `hosts.ts`, and as CommonJS too. */
export const PORTABLE = [...FUNCTIONS, ...TOP_LEVEL, ...LOWERED];

const NEW_FUNCTION = { self: false, parent: false, private: false, arguments: false, newTarget: false };

/** Scopes that open in the middle of an expression, the last two only after expansion. Each has the value of `@`, and none can be suspended. */
export const INNER_SCOPES = [
  { text: "(() => @)()" },
  { text: "(() => { return @; })()" },
  { text: "((inner = @) => inner)()" },
  { text: "(function () { return @; })()", ...NEW_FUNCTION },
  { text: "({ get inner() { return @; } }).inner", ...NEW_FUNCTION },
  { text: "new (class { inner = @; })().inner", ...NEW_FUNCTION },
  { text: "(class { static { this.inner = @; } }).inner", ...NEW_FUNCTION },
  { text: "$derived(@)", readOnly: true },
  { text: "(<Solid value={@} />)", readOnly: true, jsx: true },
];

/** Callees whose parameters `named` can see. `null` is a destructured parameter. An arrow cannot count its arguments. */
export const SIGNATURES = [
  {
    name: "declared",
    parameters: ["a", "b", "c"],
    text: "function declared(a, b = 2, c = 3) { return recorder.apply(this, arguments); }",
  },
  {
    name: "typed",
    parameters: ["b", "a"],
    text: "const typed = function (this: unknown, b?: number, a?: number, ...more) { return recorder.apply(this, arguments); };",
  },
  {
    name: "arrow",
    parameters: ["c", "a", "b"],
    text: "const arrow = (c, a, b, ...more) => recorder(c, a, b, ...more);",
    padded: true,
  },
  {
    name: "picky",
    parameters: ["a", null, "c", "b"],
    text: "function picky(a, { length } = '', c, b) { return recorder.apply(this, arguments); }",
  },
  {
    name: "Shape",
    parameters: ["a", "b", "c"],
    text: "class Shape { constructor(a, b, c) { return new recorder(...arguments); } }",
    isClass: true,
  },
];
