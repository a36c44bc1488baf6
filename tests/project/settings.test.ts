import path from "node:path";
import { expect, test } from "vitest";
import { UsageError } from "../../project/failures";
import { readSettings } from "../../project/settings";
import { projectWith } from "./support";

test("a project with no settings vouches for nothing", () => {
  const root = projectWith({ "package.json": {} });
  const { isExpanded, filterMethods, forms } = readSettings(root);
  expect([isExpanded(path.join(root, "a.ts")), filterMethods, forms]).toEqual([false, [], undefined]);
});

test("a package of a workspace adds to the settings of the root", () => {
  const root = projectWith({
    "package.json": {
      workspaces: ["apps/*"],
      "partial-call": { expanded: ["apps/*/jobs", "!**/*.old.ts"], filterMethods: ["purge"], forms: "all" },
    },
    "apps/web/package.json": `\uFEFF${JSON.stringify({
      "partial-call": { expanded: ["./{src,lib}/**"], filterMethods: [{ name: "wipe", argument: 1 }], forms: "short" },
    })}`,
    "apps/api/package.json": {},
  });
  const web = readSettings(path.join(root, "apps/web/src"));
  expect(web.filterMethods).toEqual([
    { name: "purge", argument: 0 },
    { name: "wipe", argument: 1 },
  ]);
  expect([web.forms, readSettings(path.join(root, "apps/api")).forms]).toEqual(["short", "all"]);
  const names = ["jobs/deep/a.ts", "jobs/a.old.ts", "lib/a.ts", "scripts/a.ts"];
  expect(names.filter((name) => web.isExpanded(path.join(root, "apps/web", name)))).toEqual([names[0], names[2]]);
});

test.each([
  [true, '"partial-call" is true, but must be an object'],
  [["src"], "must be an object"],
  [{ expand: [] }, 'has no setting "expand". Its settings are expanded, filterMethods, forms, undefinedKeys.'],
  [{ expanded: "src/**" }, '"expanded" under "partial-call" is "src/**", but must be a list of globs'],
  [{ expanded: [""] }, "a list of globs"],
  [{ expanded: ["/src"] }, "that start at this package.json"],
  [{ filterMethods: "purge" }, "each method is a name"],
  [{ filterMethods: [null] }, "each method is a name"],
  [{ filterMethods: [{ name: "purge", argument: -1 }] }, "each method is a name"],
  [{ forms: "long" }, 'is "long", but must be "short" or "all".'],
  [{ undefinedKeys: true }, 'must be "dropped" or "refused".'],
])("%j is refused", (settings, message) => {
  const read = () => readSettings(projectWith({ "package.json": { "partial-call": settings } }));
  expect(read).toThrow(UsageError);
  expect(read).toThrow(message);
  expect(read).toThrow("package.json: ");
});
