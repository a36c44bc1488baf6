// Puts the loader right behind MDX's. Any earlier it would get Markdown, and any later a compiler may have rewritten the literals.

type Use = string | { loader?: string; options?: unknown } | false | null | undefined;

interface Rule {
  loader?: string;
  options?: unknown;
  use?: Use | Use[] | ((...parameters: unknown[]) => Use | Use[]);
  oneOf?: unknown[];
  rules?: unknown[];
}

/** The loader of @mdx-js, and the two of @next/mdx. */
const MDX_LOADER = /@mdx-js[\\/]loader|[\\/]mdx-[jr]s-loader/;

/** A copy of `module.rules`, in which `ours` runs straight after each MDX loader. */
export function afterMdx(rules: unknown[], ours: { loader: string; options: unknown }): unknown[] {
  const isMdx = (use: Use): boolean => MDX_LOADER.test((typeof use === "string" ? use : use && use.loader) || "");
  // Loaders run from last to first.
  const extend = (uses: Use | Use[]): Use[] => [uses].flat().flatMap((use) => (isMdx(use) ? [ours, use] : [use]));

  return rules.map((entry) => {
    if (!entry || typeof entry !== "object") return entry;
    const rule = entry as Rule;
    const { loader, options, use, ...rest } = rule;
    if (isMdx(loader)) return { ...rest, use: extend({ loader, options }) };
    if (typeof use === "function") return { ...rule, use: (...parameters: unknown[]) => extend(use(...parameters)) };
    if ([use].flat().some(isMdx)) return { ...rule, use: extend(use) };
    if (rule.oneOf) return { ...rule, oneOf: afterMdx(rule.oneOf, ours) };
    return rule.rules ? { ...rule, rules: afterMdx(rule.rules, ours) } : rule;
  });
}
