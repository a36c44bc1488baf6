// Makes our loader run straight after MDX's. Any earlier it would get Markdown, and any later a compiler may have
// rewritten the object literals that the macros read.
import type { Compiler, RuleSetRule, RuleSetUseItem } from "webpack";

export type Rules = Compiler["options"]["module"]["rules"];
type Use = RuleSetUseItem | false | 0 | null | undefined;

/** The loader of @mdx-js, and the two of @next/mdx. */
const MDX_LOADER = /@mdx-js[\\/]loader|[\\/]mdx-[jr]s-loader/;

function isMdx(use: Use): boolean {
  const loader = use && typeof use === "object" ? use.loader : use;
  return typeof loader === "string" && MDX_LOADER.test(loader);
}

/** A copy of `module.rules`, with `ours` beside each MDX loader. */
export function afterMdx(rules: Rules, ours: RuleSetUseItem): Rules {
  // Loaders run from last to first.
  const extend = (uses: Use | Use[]): Use[] => [uses].flat().flatMap((use) => (isMdx(use) ? [ours, use] : [use]));

  return rules.map((rule) => {
    if (!rule || typeof rule !== "object") return rule;
    const { loader, options, use, ...rest } = rule;
    if (isMdx(loader)) return { ...rest, use: extend({ loader, options }) };
    if (typeof use === "function") return { ...rule, use: (data) => extend(use(data)) } satisfies RuleSetRule;
    if ([use].flat().some(isMdx)) return { ...rule, use: extend(use) };
    if (rule.oneOf) return { ...rule, oneOf: afterMdx(rule.oneOf, ours) as RuleSetRule[] };
    return rule.rules ? { ...rule, rules: afterMdx(rule.rules, ours) as RuleSetRule[] } : rule;
  });
}
