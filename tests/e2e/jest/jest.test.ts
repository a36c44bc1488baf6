import { useRunners } from "../support/tools";
import { testJest } from "./suite";

testJest(useRunners());
