// A transformer that expands a file, and then hands it to the user's own.
import { createHash } from "node:crypto";
import type { TransformOptions } from "@jest/transform";
import type { Options } from "../../macro/options";
import { cacheKey } from "../cache-key";
import { planFor } from "./plan";
import type { Transformer } from "./transformer";

/** Jest looks at which methods a transformer has, so the result has the same ones as `inner`. */
export function expanding(inner: Transformer, transformerConfig: unknown, options: Options): Transformer {
  const forInner = (context: TransformOptions): TransformOptions => ({ ...context, transformerConfig });

  // Jest uses our key in place of its own, and `inner` may have none. So ours also holds what Jest's would.
  const keyOf = (innerKey: string | undefined, source: string, file: string, context: TransformOptions): string =>
    createHash("sha256")
      .update(JSON.stringify([cacheKey(options), innerKey, source, file, context.configString, context.instrument]))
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
      // All start before any is awaited, so that no other file is compiled between them.
      return finish(await Promise.all(texts.map((text) => inner.processAsync!(text, file, forInner(context)))));
    };
  }
  return outer;
}
