const ABSENCES = ["absent", "x ?? absent", "x ? (omitted as any) : y", "x ? y : k || (y ? absent : 1)"];
const absentIn = (places) => places.flatMap((place) => ABSENCES.map((absence) => place.replace("@", `(${absence})`)));

/** Expressions that are wrong wherever they stand, by the message that each must get. */
export const MISTAKES = {
  usedAsValue: ["compact", "[partial]", "typeof partialCall", "new compact({})", "compact`a`", "compact.defined", "compact?.({})"],
  unknownPolicy: ["compact.nonNul({})", "partialCall.new(g, x)", "partial.call(g, _)"],
  twoPolicies: ["compact.defined.truthy({})", "partial.unless(q).new.defined(g)"],
  argumentCount: ["compact()", "compact({}, {})", "partialCall()", "partial()", "partial(...xs)", "compact.unless()({})", "compact.unless(q, q)({})", "[when(x)]", "[when(...xs)]", "compact([keep()])", "partial(g, lazy(x, y))", "partialCall(declared, named())"],
  tooDeep: [`${"compact([".repeat(65)}x${"])".repeat(65)}`, `[${"when(x, ".repeat(65)}y${")".repeat(65)}]`],
  notACall: ["partialCall(g)", "partialCall(x ? g(1) : g(2))", "partialCall(g`a`)", "partialCall(g(1).a)"],
  noArguments: ["partialCall(g())", "partialCall(new g())", "partialCall(new g)", "partialCall(g(x).m())"],
  ambiguousChain: ["partialCall(g({ x }).m(y))", "partialCall(new g({ x }).m, y)", "partialCall(g({ x })?.a.m(y))"],
  dynamicImport: ["partialCall(import(x, y))"],
  notALiteral: ["compact(x)", "compact(g({}))", "compact(x ? {} : [])"],
  misplacedAbsent: [
    "({ absent })",
    "compact({ absent })",
    ...absentIn([
      "() => { const v = @; }", "() => { return @; }", "g(() => @)", "(v = @) => v", "({ a: y = @ })", "class { a = @; }", "g(`${@}`)", "g(g`${@}`)",
      "g(x && @)", "g(@ ?? y)", "g(@ || absent)", "g(@ ? y : absent)", "g(!@)", "g(x === @)", "g((x, @))", "g(@.a)", "g(O[@])", "async () => g(await @)",
      "g(...@)", "({ ...@ })", "compact([...@])", "<p {...@} />", "g(...when(x, @))", "compact({ ...keep(@) })", "partial(g, ...lazy(@))",
      "<p>{@}</p>", "({ __proto__: @ })", "({ [@]: 1 })", "import(@)", "g(when(@, 1))", "g(...spreadIf(@, 1))",
      "@(1)", "new @(1)", "partialCall(@, 1)", "partial(@, 1)", "compact.unless(@)({})", "compact(@)", "partialCall(declared, named(@))",
    ]),
  ],
  absentInArray: absentIn(["[@]", "g([1, @, 2])", "[when(x, @)]", "[...spreadIf(x, @)]", "compact([[@]])", "compact([...[@]])", "partialCall(g, [@])"]),
  misplacedWhen: ["!when(x, y)", "({ when })", "when(x, y).a", "[when(when(x, y), y)]", "({ [when(x, y)]: 1 })", "[x || when(x, y)]", "g(x ? when(x, y) : absent)", "({ __proto__: when(x, y) })"],
  misplacedKeep: ["!keep(x)", "compact({ a: x ? keep(null) : absent })", "compact([...[keep(x)]])", "compact({ ...(x ? { a: keep(y) } : null) })"],
  misplacedSpreadIf: ["[spreadIf(x, y)]", "({ ...spreadIf(x, y) })", "!spreadIf(x, y)"],
  misplacedLazy: ["compact([lazy(x)])", "partial(g, [lazy(x)])", "partial(g, { a: { b: lazy(x) } })", "partial(g, () => lazy(x))", "partial(g, x ? lazy(y) : absent)", "partial(g, lazy(lazy(x)))"],
  misplacedNamed: ["declared(named({ a: 1 }))", "partialCall(declared, named({ a: 1 }), 2)", "compact([named({})])"],
  misplacedPlaceholder: ["g(_)", "partial(_, 1)", "partial(g, [_1])", "partial(g, _.a)", "partial(g, _ ?? absent)", "partial(g, x ? _ : absent)", "partial(g, when(x, _))", "partial(g, keep({ a: _ }))", "partial(g, lazy(_))", "partial(g, { [_]: 1 })", "partial(g, { ...{ a: _ } })", "partial(g, { a: { b: _2 } })"],
  mixedPlaceholders: ["partial(g, _, _1)", "partial(g, { a: _2 }, _)", "partial(g, _1, { ..._ })"],
  twoPlaceholdersInObject: ["partial(g, { a: _, b: _ })", "partial(g, { a: _, ..._ })", "partial(declared, named({ a: _, b: _ }))"],
  placeholderAfterRest: ["partial(g, ..._, _)", "partial(g, ..._, ..._)", "partial(g, ..._, { a: _ })"],
  optionalCallee: ["partial(O?.m, _)", "partial(O?.inner.m)"],
  suspendInLazy: ["async () => partial(g, lazy(await x))", "function* () { partial(g, { a: lazy([yield]) }); }"],
  hiddenParameters: ["partialCall(unknown, named({ a: 1 }))", "partial(O.m, named(_))", "partialCall(nothing(named(x)))"],
  namelessParameter: ["partialCall(picky, named(x))"],
  unknownName: ["partialCall(declared, named({ d: 1 }))", "partial.new(Shape, named({ d: _ }))"],
  givenTwice: ["partialCall(declared, 1, named({ a: 1 }))", "partialCall(declared, named({ b: 1, b: 2 }))"],
  namedKey: ["partialCall(declared, named({ [k]: 1 }))", "partialCall(declared, named({ ...x }))", "partial(declared, named({ a() {} }))"],
  spreadBeforeNamed: ["partialCall(declared, ...xs, named({ c: 1 }))", "partial(declared, ..._, named({ c: 1 }))"],
};

export const ALL_MISTAKES = Object.entries(MISTAKES).flatMap(([message, texts]) => texts.map((text) => ({ message, text })));
