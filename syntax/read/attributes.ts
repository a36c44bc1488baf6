import prefixes from "../../macro/data/attributes.json";

/** Whether only a framework's compiler understands a JSX attribute, so that it means nothing in a spread. */
export const isDirectiveAttribute = (name: string): boolean => prefixes.some((prefix) => name.startsWith(prefix));
