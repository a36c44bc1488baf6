export { SCRIPT_ID } from "./ids";
