// The module of hooks that Node runs on a thread of its own, where Playwright's are too before Node 22.15.
export { load } from "./loader";
