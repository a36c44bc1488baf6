// The console that the running code sees.
import { inspect } from "./inspect";
import type { Level } from "./messages";

const plain = (value: unknown): string => (typeof value === "string" ? value : inspect(value));

const SPECIFIERS: Record<string, (value: unknown) => string> = {
  "%s": plain,
  "%d": (value) => String(parseInt(plain(value), 10)),
  "%i": (value) => String(parseInt(plain(value), 10)),
  "%f": (value) => String(parseFloat(plain(value))),
  "%o": inspect,
  "%O": inspect,
  // Its value is a style, which this console does not draw.
  "%c": () => "",
};

function format(values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) return values.map(plain).join(" ");
  const filled = first.replace(/%./g, (specifier) => {
    const fill = SPECIFIERS[specifier];
    return specifier === "%%" ? "%" : fill && rest.length > 0 ? fill(rest.shift()) : specifier;
  });
  return [filled, ...rest.map(plain)].join(" ");
}

export function consoleFor(print: (level: Level, text: string) => void): Partial<Console> {
  const [counts, starts] = [new Map<string, number>(), new Map<string, number>()];
  let depth = 0;
  const at =
    (level: Level) =>
    (...values: unknown[]): void =>
      print(level, format(values).replace(/^/gm, "  ".repeat(depth)));
  const [log, warn, error] = [at("log"), at("warn"), at("error")];

  function group(...values: unknown[]): void {
    if (values.length > 0) log(...values);
    depth++;
  }

  function timeLog(label = "default", ...values: unknown[]): void {
    const start = starts.get(label);
    if (start === undefined) warn(`Timer "${label}" does not exist`);
    else log("%s: %s ms", label, (performance.now() - start).toFixed(1), ...values);
  }

  return {
    log,
    info: log,
    debug: log,
    dir: (value) => log(value),
    table: log,
    trace: log,
    warn,
    error,
    assert: (holds, ...values) => void (holds || error(`Assertion failed ${format(values)}`.trim())),
    group,
    groupCollapsed: group,
    groupEnd: () => void (depth = Math.max(0, depth - 1)),
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      starts.delete(label);
    },
  };
}
