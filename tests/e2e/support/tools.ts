import fs from "node:fs";
import { fixture, Project } from "./project";

/** One install of every bundler and test runner, shared by the test files that need them. */
export async function installTools(): Promise<Project> {
  const project = new Project("tools");
  if (!fs.existsSync(project.path("node_modules/partial-call")))
    await project.copy(fixture("tools")).copy(fixture("source"), "src").install();
  return project;
}
