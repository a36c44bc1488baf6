// A transformer that expands a file, and then hands it to the user's own.
import { createHash } from "node:crypto";
import type { Options } from "../../macro/options";
import { planFor } from "./plan";
import type { Context, Transformer } from "./transformer";

const manifest = require("partial-call/package.json") as { version: string };

/** It has the methods that `inner` has, since Jest picks by them. */
export function expanding(inner: Transformer, transformerConfig: unknown, options: Options): Transformer {
  const forInner = (context: Context): Context => ({ ...context, transformerConfig });

  // Jest leaves its own key out when there is ours, and `inner` may have none.
  const keyOf = (
    innerKey: string | undefined,
    source: string,
    file: string,
    { configString, instrument }: Context,
  ): string =>
    createHash("sha256")
      .update(JSON.stringify([manifest.version, options, innerKey, source, file, configString, instrument]))
      .digest("hex");

  const outer: Transformer = {
    canInstrument: inner.canInstrument,
    getCacheKey: (source, file, context) =>
      keyOf(inner.getCacheKey?.(source, file, forInner(context)), source, file, context),
  };
  if (inner.getCacheKeyAsync) {
    outer.getCacheKeyAsync = async (source, file, context) =>
      keyOf(await inner.getCacheKeyAsync!(source, file, forInner(context)), source, file, context);
  }
  if (inner.process) {
    outer.process = (source, file, context) => {
      const { texts, finish } = planFor(inner, source, file, context, options);
      return finish(texts.map((text) => inner.process!(text, file, forInner(context))));
    };
  }
  if (inner.processAsync) {
    outer.processAsync = async (source, file, context) => {
      const { texts, finish } = planFor(inner, source, file, context, options);
      // All start in one turn, so no other file comes between them.
      return finish(await Promise.all(texts.map((text) => inner.processAsync!(text, file, forInner(context)))));
    };
  }
  return outer;
}
