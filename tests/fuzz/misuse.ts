// Wrong programs. Every engine must refuse each with the same words, or, where it happens to be right, expand it alike.
import messages from "../../macro/data/messages.json";
import { ENGINES, IMPORT, messageOf, OUTPUTS } from "../support/engines";
import { chooser } from "./choices";
import { CONTEXTS } from "./contexts";
import { generate } from "./generate";
import { printFile, printProgram } from "./print";
import { contrast, read } from "./reprint";

/** Puts a mistake in place of one expression of a valid program, or of the whole if it has too few. */
export function checkPlanted(choices, { text, message }, engines = ENGINES) {
  const root = { type: "planted", text: `(0, ${text})` };
  let left = choices.at(-1) % 3;
  const program = generate(choices, "tsx", CONTEXTS, () => left-- === 0 && root);
  const outcome = outcomeOf(left < 0 ? program : { ...program, root }, engines);
  return outcome.fault || outcome.message === message
    ? outcome
    : { fault: `${text} must end in ${message}, not ${outcome.message}` };
}

const ATOMS = [
  "x",
  "_",
  "_",
  "_1",
  "_2",
  "null",
  "g",
  "declared",
  "Shape",
  "O.m",
  "O?.m",
  "{}",
  "compact",
  "when",
  "absent",
  "x ?? absent",
];
const HEADS = [
  "compact",
  "partialCall",
  "partial",
  "partial",
  "partial.new",
  "partial.defined",
  "partialCall.truthy",
  "compact.unless($)",
  "partialCall.unless($)",
];
const FORMS = [
  "when($, $)",
  "when(x, $)",
  "keep($)",
  "ifDefined($)",
  "lazy($)",
  "named($)",
  "named({ a: $ })",
  "named({ c: $, b: $ })",
  "spreadIf($, @)",
  "{ a: $ }",
  "{ a: $, b: $ }",
  "{ ...$ }",
  "{ a: $, ...$ }",
  "{ [$]: $ }",
  "{ __proto__: $ }",
  "{ _ }",
  "[@]",
  "[@, @]",
  "g(@)",
  "declared(@, @)",
  "new Shape(@)",
  "($)(@)",
  "($).m(@)",
  "($)?.(@)",
  "($).a",
  "($) as any",
  "x ? $ : $",
  "x ? $ : absent",
  "x ?? ($)",
  "($) || absent",
  "x && ($)",
  "() => ($)",
  "($, $)",
  "<p a={$} />",
  "<p {...$} key={$} />",
  "<p ref={$}>{$}</p>",
  "<p a=<b c={$} /> />",
  "<>{$}</>",
  "<><b c={$} /></>",
];

/** Macros, markers and placeholders thrown together with no regard for the rules. `@` may be a spread. */
export function checkJumble(choices, engines = ENGINES) {
  const { pick, chance, oneOf } = chooser(choices);
  const fill = (form, depth) =>
    form.replace(/[$@]/g, (hole) => (hole === "@" && chance(25) ? "..." : "") + any(depth - 1));
  const tag = (depth) => {
    const head = pick(HEADS);
    const usual = head.startsWith("compact")
      ? ["({ a: $ })", "({ ...$ })", "([@])"]
      : ["(g, @)", "(declared, @)", "(declared, @, @)", "(g, { a: $ }, @)"];
    return fill(head + (chance(20) ? pick(["($)", "(@, @)"]) : pick(usual)), depth);
  };
  const any = (depth) =>
    oneOf([4, () => pick(ATOMS)], [depth > 0 && 8, () => fill(pick(FORMS), depth)], [depth > 0 && 1, () => tag(depth)]);
  const context = pick(CONTEXTS.filter(({ superCall }) => !superCall));
  return outcomeOf(
    { choices, context, name: "bound", parameters: [], root: { type: "planted", text: tag(pick([2, 3, 3, 4])) } },
    engines,
  );
}

const MACRO_NAME = new RegExp(
  `(?<![\\w$.])(${IMPORT.split(" from ")[0]
    .match(/(?<= )\w+/g)
    .join("|")}|omitted)(?![\\w$:])`,
);
const patternOf = (message) => new RegExp(`^${message.replace(/[.*+?^$()[\]\\|]/g, "\\$&").replace(/\{\d\}/g, ".+")}$`);
const PATTERNS = Object.entries(messages).map(([name, message]) => ({ name, pattern: patternOf(message) }));

/** What a program comes to: `message`, the name of its build error if it has one, and `fault` if the engines fall short. */
function outcomeOf(program, engines) {
  const [source, output] = [printFile([program]), OUTPUTS[program.choices.at(-2) % 2]];
  const outcomes = Object.entries(engines).map(([engine, expand]) => {
    try {
      const { spelled } = read(expand(source, { output }), engine, "tsx", program.context.lowered);
      return {
        engine,
        spelled,
        fault: MACRO_NAME.test(spelled) && `leaves a macro's name: ${spelled.slice(spelled.indexOf("class Shape"))}`,
      };
    } catch (error) {
      const words = messageOf(error);
      const message = PATTERNS.find(({ pattern }) => pattern.test(words))?.name;
      return { engine, words, message, fault: !message && `crashes: ${String(error?.message ?? error).slice(0, 600)}` };
    }
  });
  const [first, ...others] = outcomes;
  function unlike(other) {
    if (other.words !== first.words)
      return [first, other].map(({ engine, words }) => `${engine}: ${words ?? "expands it"}`).join("\n");
    return !other.words && !(other.engine === "swc" && program.context.lowered) && contrast(first, other);
  }
  const broken = outcomes.find(({ fault }) => fault);
  const odd = !broken && others.map(unlike).find(Boolean);
  const fault = broken ? `${broken.engine} ${broken.fault}` : odd && `the engines differ\n${odd}`;
  return { message: first.message, fault: fault && `${printProgram(program)}\n${fault}` };
}
