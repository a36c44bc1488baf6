// The command's arithmetic on paths, as Windows has them.
import { expect, test, vi } from "vitest";
import { commonFolder, contains, foldersUp, route } from "../../../project/files/paths";
import { readManifest } from "../../../project/files/manifest";

vi.mock("node:path", async (original) => ({ default: (await original()).win32 }));
vi.mock("node:fs", () => ({ default: { readFileSync: () => JSON.stringify(["old\\a.ts", "new/b.ts"]) } }));

test("names in a tree have forward slashes, also those that an earlier release listed", () => {
  expect(route("C:\\app", "C:\\app\\src\\a.ts")).toBe("src/a.ts");
  expect([...readManifest("C:\\out")]).toEqual(["old/a.ts", "new/b.ts"]);
});

test("a folder holds what is below it, in any case, and nothing on another drive", () => {
  const files = ["c:\\APP\\a.ts", "C:\\app\\..a.ts", "C:\\app2\\a.ts", "C:\\a.ts", "D:\\app\\a.ts"];
  expect(files.map((file) => contains("C:\\app", file))).toEqual([true, true, false, false, false]);
});

test("a tree starts at the common folder, on one drive", () => {
  expect(foldersUp("C:\\app\\src")).toEqual(["C:\\app\\src", "C:\\app", "C:\\"]);
  expect(commonFolder(["C:\\app\\src\\deep", "C:\\app\\test"])).toBe("C:\\app");
  expect(() => commonFolder(["C:\\app", "D:\\app"])).toThrow("one drive");
});
