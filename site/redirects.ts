// A page that moves keeps its old address. Add a row here when you delete or rename one in docs/.

/** Each page of the manual, with the pages whose subjects it took over. */
const TOOK_OVER = {
  "find-bugs": ["eslint", "filters"],
  adopt: ["init", "convert"],
  setup: ["next", "frameworks", "testing", "libraries", "bundlers"],
  reference: ["command", "transform"],
  troubleshooting: ["limits"],
  architecture: ["engines", "correctness", "playground"],
};

/** A static host cannot redirect, so the page does. The address is relative, so that it holds under any path. */
const forwardTo = (address: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<link rel="canonical" href="${address}">
<script>location.replace("${address}" + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${address}"></noscript>
<p>This page has moved to <a href="${address}">${address}</a>.</p>
</html>
`;

/** The files to add to the site, by their paths. `pages` are the Markdown files that it has, and those stay. */
export function redirectsFor(pages: string[]): Map<string, string> {
  const exists = (name: string): boolean => pages.includes(`docs/${name}.md`);
  const redirects = new Map<string, string>();
  for (const [name, oldNames] of Object.entries(TOOK_OVER))
    for (const old of oldNames.filter((each) => !exists(each))) {
      if (!exists(name))
        throw new Error(`docs/${old}.md has moved to docs/${name}.md, which does not exist. Mend site/redirects.ts.`);
      redirects.set(`docs/${old}.html`, forwardTo(`${name}.html`));
    }
  return redirects;
}
