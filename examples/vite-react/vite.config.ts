import react from "@vitejs/plugin-react";
import partialCall from "partial-call/vite";
import { defineConfig } from "vite";
import { api } from "./server/api.ts";

export default defineConfig({
  plugins: [partialCall(), react(), api()],
});
