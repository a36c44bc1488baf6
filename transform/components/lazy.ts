// What only some builds need. Each is loaded at its first call, so that the plugins load quickly.
import type * as Component from "./expand";
import type * as Page from "./page";
import type * as Worker from "../../integrations/vite/worker";

export const expandComponent: typeof Component.expandComponent = (...all) =>
  (require("./expand") as typeof Component).expandComponent(...all);

export const expandPage: typeof Page.expandPage = (...all) => (require("./page") as typeof Page).expandPage(...all);

export const keepWorkerTypes: typeof Worker.keepWorkerTypes = (source, expansion) =>
  source.includes("Worker")
    ? (require("../../integrations/vite/worker") as typeof Worker).keepWorkerTypes(source, expansion)
    : expansion;
