// Prints a value so that `undefined`, a hole and a missing key all look different. It calls none of the value's getters.

const MAX_DEPTH = 8;
const MAX_ITEMS = 100;
const WIDTH = 80;

type Show = (value: unknown) => string;

export class JsxElement {
  constructor(
    readonly type: unknown,
    readonly props: Record<string, unknown>,
  ) {}
}

function list(open: string, items: string[], close: string, count = items.length): string {
  const all = count > items.length ? [...items, `… ${count - items.length} more`] : items;
  const gap = close === "}" && all.length > 0 ? " " : "";
  const line = `${open}${gap}${all.join(", ")}${gap}${close}`;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open}\n${all.map((item) => `${item.replace(/^/gm, "  ")},\n`).join("")}${close}`;
}

function braces<Item>(name: string, items: Item[], print: (item: Item) => string): string {
  return list(name ? `${name} {` : "{", items.slice(0, MAX_ITEMS).map(print), "}", items.length);
}

function property(owner: object, key: PropertyKey, show: Show): string {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (!descriptor) return "<empty>";
  return "value" in descriptor ? show(descriptor.value) : descriptor.get ? "[Getter]" : "[Setter]";
}

function keyText(key: string | symbol): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^(?:[a-z_$][\w$]*|\d+)$/i.test(key) ? key : JSON.stringify(key);
}

function jsx({ type, props }: JsxElement, show: Show): string {
  const name = typeof type === "string" ? type : typeof type === "function" ? type.name : show(type);
  const { children, ...attributes } = props;
  const open = [
    name,
    ...Object.entries(attributes).map(([key, value]) =>
      typeof value === "string" ? `${key}=${show(value)}` : `${key}={${show(value)}}`,
    ),
  ].join(" ");
  if (!("children" in props)) return name ? `<${open} />` : "<></>";
  const inside = [children]
    .flat()
    .map((child) =>
      typeof child === "string" ? child : child instanceof JsxElement ? show(child) : `{${show(child)}}`,
    );
  return `<${open}>${inside.join("")}</${name}>`;
}

function object(value: object, show: Show): string {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const name = prototype === Object.prototype ? "" : (prototype?.constructor?.name ?? "[no prototype]");
  if (value instanceof JsxElement) return jsx(value, show);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof URL) return `URL ${show(value.href)}`;
  if (value instanceof Set) return braces(name, [...value], show);
  if (
    value instanceof Map ||
    value instanceof URLSearchParams ||
    value instanceof Headers ||
    value instanceof FormData
  ) {
    return braces<[unknown, unknown]>(name, [...value], ([key, item]) => `${show(key)} => ${show(item)}`);
  }
  if (Array.isArray(value)) {
    return list(
      "[",
      Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) => property(value, index, show)),
      "]",
      value.length,
    );
  }
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  return braces(name, keys, (key) => `${keyText(key)}: ${property(value, key, show)}`);
}

export function inspect(value: unknown, parents: object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (parents.includes(value)) return "[Circular]";
  if (parents.length === MAX_DEPTH) return "…";
  try {
    return object(value, (item) => inspect(item, [...parents, value]));
  } catch {
    // A revoked proxy, or an object that only borrows the prototype of a Map or a Date.
    return "[Unreadable]";
  }
}
