// Serves dist/ to this machine alone, on PORT or else the first free port from 8000.
import { context } from "esbuild";

const { port } = await (
  await context({})
).serve({ servedir: "dist", host: "127.0.0.1", port: Number(process.env.PORT) || undefined });
console.log(`Open http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
