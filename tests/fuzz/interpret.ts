// What a generated tree means, by the language reference. It shares no code with the engines.
import { attempt, Base, callPending, createWorld, GLOBALS, note, reply } from "./world";

const { recorder } = GLOBALS;
const ABSENT = Symbol("absent");
const CUT_SHORT = Symbol("an optional chain stopped");
const POLICIES = {
  nonNull: (value) => value === null || value === undefined,
  defined: (value) => value === undefined,
  truthy: (value) => !value,
};
const OPERATORS = {
  "$ ?? $": (a, b) => a() ?? b(),
  "$ || $": (a, b) => a() || b(),
  "$ && $": (a, b) => a() && b(),
  "$ ? $ : $": (a, b, c) => (a() ? b() : c()),
  "($, $)": (a, b) => (a(), b()),
  "$ === $": (a, b) => a() === b(),
  "$ in $": (a, b) => a() in b(),
  "$ instanceof $": (a, b) => a() instanceof b(),
  "$ < $": (a, b) => a() < b(),
  "$ <= $": (a, b) => a() <= b(),
  "$ << $": (a, b) => a() << b(),
  "$ > $": (a, b) => a() > b(),
  "$ >= $": (a, b) => a() >= b(),
  "$ >> $": (a, b) => a() >> b(),
  "$ >>> $": (a, b) => a() >>> b(),
  "$ + $": (a, b) => a() + b(),
  "$ - $": (a, b) => a() - b(),
  "$ / $": (a, b) => a() / b(),
  "$ ** $": (a, b) => a() ** b(),
  "-$": (a) => -a(),
  "+$": (a) => +a(),
  "!$": (a) => !a(),
  "void $": (a) => void a(),
  "typeof $": (a) => typeof a(),
};

const bare = (node) => (node.type === "wrap" ? bare(node.inner) : node);
const constant = (value) => ({ type: "constant", value });
const isLiteral = (node) => node.type === "object" && !node.policy;
const isGroup = (node) =>
  isLiteral(node) && !node.entries.some(({ type }) => ["get", "set", "prototype"].includes(type));
const nameFor = (key) => (typeof key === "symbol" ? `[${key.description}]` : String(key));
const withName = (name, made) => Object.defineProperty(made, "name", { value: name });
const define = (target, key, property) =>
  Object.defineProperty(target, key, { enumerable: true, configurable: true, ...property });
const NEVER = { type: "when", condition: constant(false) };

/** Whether a placeholder or `lazy` stands here, so that the literal around it is built for each call. */
function varies(node) {
  if (["wrap", "when", "keep", "spread"].includes(node.type)) return varies(node.inner);
  if (node.type === "pair") return varies(node.value);
  return isLiteral(node) ? node.entries.some(varies) : node.type === "placeholder" || node.type === "lazy";
}

/** The log that `program` must write in the world of this seed. */
export function interpret(program, seed) {
  const world = createWorld(seed);
  const { variables } = world;
  const self = Object.assign(program.context.isStatic ? class extends Base {} : new Base(), program.context.fields);
  const firstArgument = variables[program.parameters[0]];

  function policyOf({ policy }) {
    return policy?.test ? evaluate(policy.test) : POLICIES[policy?.name];
  }

  /** `name` is the name that an anonymous function gets here, also as an outcome beside `absent`. */
  function evaluate(node, name = "") {
    switch (node.type) {
      case "constant":
        return node.value;
      case "absent":
        return ABSENT;
      case "ifDefined":
        return judge(evaluate(node.inner, name), POLICIES.defined);
      case "effect":
        return GLOBALS[node.kind](node.id);
      case "variable":
        return variables[node.name];
      case "assign":
        return (variables[node.name] = evaluate(node.value));
      case "function":
        return withName(name, node.text.startsWith("unused") ? (_unused) => {} : () => {});
      case "operator":
        return OPERATORS[node.text](...node.operands.map((operand) => () => evaluate(operand)));
      case "choice":
        return OPERATORS[node.text](...node.operands.map((outcome) => () => evaluate(outcome, name)));
      case "wrap":
        return evaluate(node.inner, name);
      case "scope":
        return evaluate(node.inner);
      case "await":
      case "yield":
        return reply(evaluate(node.operand));
      case "this":
      case "super":
        return self;
      case "argument":
        return firstArgument;
      case "private":
        return recorder;
      case "signature":
        return signature(node);
      case "object":
        return object(node.entries, policyOf(node));
      case "array":
        return array(node.items, policyOf(node));
      case "element":
        return element(node);
      case "partial":
        return withName(name, partial(node));
      case "later":
        return GLOBALS.later(evaluate(node.made), ...node.afterwards.map((after) => evaluate(after)));
      default: {
        const link = follow(node);
        return link === CUT_SHORT ? undefined : link.value;
      }
    }
  }

  function signature({ parameters, padded, isClass }) {
    if (isClass) return recorder;
    return (...all) => {
      if (parameters.some((parameter, i) => parameter === null && all[i] === null))
        throw new TypeError("null cannot be destructured");
      return recorder(
        ...(padded ? Array.from({ length: Math.max(all.length, parameters.length) }, (_, i) => all[i]) : all),
      );
    };
  }

  /** One link of a chain: a value with its receiver. */
  function follow(wrapped) {
    const node = bare(wrapped);
    if (node.type === "private") return { value: evaluate(node), receiver: self };
    if (node.type === "call") {
      const link = call(node);
      return node.policy && link === CUT_SHORT ? { value: undefined } : link;
    }
    if (node.type !== "member") return { value: evaluate(node) };
    const owner = follow(node.owner);
    if (owner === CUT_SHORT || (node.optional && owner.value == null)) return CUT_SHORT;
    return { value: owner.value[node.name ?? evaluate(node.computed)], receiver: owner.value };
  }

  function call(node) {
    const isAbsent = policyOf(node);
    if (node.callee.type === "super") return { value: new Base(...argumentList(node.items, isAbsent)) };
    const callee = follow(node.callee);
    if (callee === CUT_SHORT || (node.optional && callee.value == null)) return CUT_SHORT;
    return { value: invoke(node, callee, argumentList(node.items, isAbsent)) };
  }

  const invoke = ({ isNew }, { value, receiver }, all) =>
    isNew ? new value(...all) : Reflect.apply(value, receiver, all);
  const judge = (value, isAbsent) => (value !== ABSENT && isAbsent?.(value) ? ABSENT : value);

  /** Evaluates what stands as a value, and gives back the step that judges it. */
  function prepare(wrapped, isAbsent, { isArgument = false, name = "" }) {
    const node = bare(wrapped);
    if (node.type === "keep") return prepare(node.inner, undefined, { name });
    if (node.type === "when")
      return evaluate(node.condition) ? prepare(node.inner, isAbsent, { isArgument, name }) : () => ABSENT;
    const value = isArgument && isLiteral(node) ? object(node.entries, isAbsent) : evaluate(node, name);
    return () => judge(value, isAbsent);
  }

  function list(items, isAbsent, isArgument) {
    return items.flatMap((item) => {
      if (item.type === "spread") return spreadInList(item.inner, isAbsent, isArgument);
      if (item.type === "named") return named(item, isAbsent);
      if (item.type === "hole") return [isAbsent ? judge(undefined, isAbsent) : item];
      return [prepare(item, isAbsent, { isArgument })()];
    });
  }

  function spreadInList(wrapped, isAbsent, isArgument) {
    const node = bare(wrapped);
    if (node.type === "keep") return spreadInList(node.inner, undefined, isArgument);
    if (node.type === "when") return evaluate(node.condition) ? spreadInList(node.inner, isAbsent, isArgument) : [];
    if (node.type === "spreadIf") return evaluate(node.condition) ? list(node.items, isAbsent, isArgument) : [];
    return [...evaluate(node)].map((value) => judge(value, isAbsent));
  }

  function argumentList(items, isAbsent) {
    const all = list(items, isAbsent, true);
    while (all.at(-1) === ABSENT) all.pop();
    return all.map((value) => (value === ABSENT ? undefined : value));
  }

  function array(items, isAbsent) {
    const all = list(items, isAbsent, false).filter((value) => value !== ABSENT);
    for (const [i, value] of all.entries()) if (items.includes(value)) delete all[i];
    return all;
  }

  function named({ remaining, entries, source }, isAbsent) {
    if (source) {
      const from = evaluate(source);
      return remaining.map((name) => from?.[name]).map((value) => judge(value, isAbsent));
    }
    const given = new Map(entries.map(({ key, value }) => [key.value, prepare(value, isAbsent, { isArgument: true })]));
    const last = remaining.findLastIndex((name) => given.has(name));
    return remaining.slice(0, last + 1).map((name) => (given.has(name) ? given.get(name)() : ABSENT));
  }

  /** A group writes into the `target` of the literal around it, but has a `home` of its own. */
  function object(entries, isAbsent, target = {}, home = target) {
    for (const entry of entries) {
      const key = entry.key && evaluate(entry.key);
      if (entry.type === "spread") spreadInObject(entry.inner, isAbsent, target);
      else if (entry.type === "get" || entry.type === "set")
        define(target, key, { [entry.type]: () => void note("own accessor") });
      else if (entry.type === "method")
        define(target, key, {
          writable: true,
          value: withName(nameFor(key), (_unused) => Object.getPrototypeOf(home)?.inherited),
        });
      else if (entry.type === "prototype") {
        const parent = evaluate(entry.value);
        if (parent !== undefined) Object.setPrototypeOf(home, parent);
      } else {
        const value = prepare(entry.value, entry.unjudged ? undefined : isAbsent, { name: nameFor(key) })();
        if (value !== ABSENT) define(target, key, { writable: true, value });
        else if (entry.unjudged && (key === "key" || key === "use:tip"))
          define(target, key, { writable: true, value: undefined });
      }
    }
    return target;
  }

  function spreadInObject(wrapped, isAbsent, target) {
    const node = bare(wrapped);
    if (node.type === "keep") return spreadInObject(node.inner, undefined, target);
    if (node.type === "when") return evaluate(node.condition) && spreadInObject(node.inner, isAbsent, target);
    if (isGroup(node)) return object(node.entries, isAbsent, target, {});
    const source = Object(evaluate(node));
    for (const key of Reflect.ownKeys(source)) {
      const value = Object.prototype.propertyIsEnumerable.call(source, key) ? judge(source[key], isAbsent) : ABSENT;
      if (value !== ABSENT) define(target, key, { writable: true, value });
    }
  }

  function element(node) {
    const isAbsent = policyOf(node);
    return GLOBALS.h(
      evaluate(node.tag),
      object(node.entries, isAbsent),
      ...node.children.map((child) => evaluate(child)),
    );
  }

  /** Making the function turns each bound value into a constant. Each call is then a tagged call of what is left. */
  function partial(node) {
    const isAbsent = policyOf(node);
    const callee = follow(node.callee);
    const placeholders = [];
    let length = 0;

    function placeholder({ ordinal }, isRest = false) {
      const index = isRest ? undefined : ordinal ? ordinal - 1 : length;
      if (!isRest) length = Math.max(length, index + 1);
      placeholders.push({ type: "constant", index });
      return placeholders.at(-1);
    }

    /** `place` is "argument", "value", "list" (a spread of arguments) or "object" (a spread of keys). */
    function bind(wrapped, place, policy, name = "") {
      const part = bare(wrapped);
      if (part.type === "placeholder") return placeholder(part, place === "list" && !part.ordinal);
      if (part.type === "lazy") return part.inner;
      if (part.type === "keep") return { ...part, inner: bind(part.inner, place, undefined, name) };
      if (part.type === "when") return evaluate(part.condition) ? bind(part.inner, place, policy, name) : NEVER;
      if (part.type === "spreadIf")
        return evaluate(part.condition)
          ? { ...part, condition: constant(true), items: part.items.map((item) => bindItem(item, policy)) }
          : NEVER;
      if (place === "argument" && isLiteral(part))
        return varies(part) ? bindEntries(part, "value") : constant(object(part.entries, policy));
      if (place === "object" && isGroup(part)) return bindEntries(part, "value");
      const value = evaluate(part, name);
      return constant(place === "list" ? [...value] : place === "object" ? { ...value } : value);
    }

    function bindEntries(literal, place) {
      const entries = literal.entries.map((entry) => {
        if (entry.type === "spread") return { ...entry, inner: bind(entry.inner, "object", isAbsent) };
        const key = entry.key && constant(evaluate(entry.key));
        return {
          ...entry,
          key,
          value: entry.value && bind(entry.value, place, isAbsent, place === "value" ? nameFor(key?.value) : ""),
        };
      });
      return { ...literal, entries };
    }

    function bindItem(item, policy) {
      if (item.type === "spread") return { ...item, inner: bind(item.inner, "list", policy) };
      if (item.type !== "named") return bind(item, "argument", policy);
      if (item.entries) return bindEntries(item, "argument");
      if (["placeholder", "lazy"].includes(bare(item.source).type))
        return { ...item, source: bind(item.source, "value", isAbsent) };
      const from = evaluate(item.source);
      return { ...item, source: constant(Object.fromEntries(item.remaining.map((name) => [name, from?.[name]]))) };
    }

    const items = node.items.map((item) => bindItem(item, isAbsent));
    if (placeholders.length === 0) items.push({ type: "spread", inner: placeholder({}, true) });
    const made = (...given) => {
      for (const each of placeholders) each.value = each.index === undefined ? given.slice(length) : given[each.index];
      return invoke(node, callee, argumentList(items, isAbsent));
    };
    return Object.defineProperty(made, "length", { value: length });
  }

  attempt(() => {
    for (let i = 0; i < (program.context.times ?? 1); i++) {
      const value = program.name ? GLOBALS.later(evaluate(program.root, program.name)) : evaluate(program.root);
      if (program.context.stores) self[program.context.stores] = value;
      if (!program.context.discarded) GLOBALS.out(value);
    }
  });
  callPending();
  return world.log;
}
