// Components and pages, for the hosts. Most builds have neither, so their code is loaded at the first call.
import type * as Component from "./expand";
import type * as Page from "./page";

export const expandComponent: typeof Component.expandComponent = (...all) =>
  (require("./expand") as typeof Component).expandComponent(...all);

export const expandPage: typeof Page.expandPage = (...all) => (require("./page") as typeof Page).expandPage(...all);
