// All that the frame does. The code itself runs in a worker, which has no document and so cannot navigate.
import type { Job } from "./messages";

addEventListener("message", ({ source, data, ports }: MessageEvent<Job>) => {
  if (source !== parent) return;
  new Worker(URL.createObjectURL(new Blob([data.script], { type: "text/javascript" }))).postMessage(data.code, [
    ...ports,
  ]);
});
