import { absent } from "partial-call/partialCall.macro";

const url = (query: object) =>
  "/search?" + new URLSearchParams(Object.entries(query));

export function search(q: string, page?: number, tag?: string) {
  console.log("plain: ", url({ q, page, tag }));

  console.log("absent:", url({
    q,
    page: page ?? absent,
    tag: tag || absent,
  }));
}

search("owls");
search("owls", 2, "");
