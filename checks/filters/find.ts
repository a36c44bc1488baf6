// The parts of a file's filters, in the shape that `convert` asks for.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { findFilterParts } from "./parts";
import type { Module } from "./reader";

export function findFilters(module: Module, _calls: unknown, settings: unknown): { keys: ReadonlySet<t.Node> } {
  return { keys: { has: findFilterParts(module, settings) } as ReadonlySet<t.Node> };
}
