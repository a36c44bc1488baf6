// Where the site will be served. Its links and its install command are written for that address.

export const PORT = Number(process.env.PORT) || 8000;

const address = process.env.SITE_URL ?? `http://127.0.0.1:${PORT}`;
// It goes into a shell command and a script, so it may hold only plain characters.
if (!/^https?:\/\/[\w.:/~-]+$/.test(address))
  throw new Error(`SITE_URL must be an address such as https://example.org/partial-call/, but it is "${address}".`);

export const SITE = new URL(address.replace(/\/?$/, "/"));

/** From the root of the site. */
export const PLAYGROUND = "/playground/index.html";
