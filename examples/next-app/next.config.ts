import type { NextConfig } from "next";
import withPartialCall from "partial-call/next";

const nextConfig: NextConfig = {
  reactCompiler: true,
  agentRules: false,
  // This folder is the whole project, though it lies inside another package.
  turbopack: { root: __dirname },
};

export default withPartialCall(nextConfig);
