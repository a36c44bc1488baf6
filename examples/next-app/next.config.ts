import type { NextConfig } from "next";

const nextConfig: NextConfig = {
  reactCompiler: true,
  agentRules: false,
  // This folder is the whole project, though it lies inside another package.
  turbopack: { root: __dirname },
};

export default async function config(phase: string) {
  // `next start` needs no macros, and may run without dev dependencies.
  if (phase === "phase-production-server") return nextConfig;
  const { withPartialCall } = await import("partial-call/next");
  return withPartialCall(nextConfig);
}
