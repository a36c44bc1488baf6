import { useRunners } from "../support/tools";
import { testRegister } from "./suite";

testRegister(useRunners(), process.versions.node);
