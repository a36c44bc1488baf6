// partial-call/jest and partial-call/register.
import { beforeAll } from "vitest";
import { testJest } from "./support/jest-suite";
import { fixture, Project } from "./support/project";
import { testRegister } from "./support/register-suite";

const project = new Project("runners");

beforeAll(() => project.copy(fixture("runners")).copy(fixture("jest")).install());

testJest(project);
testRegister(project, { node24: process.version.startsWith("v24.") });
