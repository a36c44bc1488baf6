module.exports = {
  plugins: [
    [
      "macros",
      {
        partialCall: { output: "spread" },
        // Only this checkout needs the next line: it is the package, so it is not in a node_modules folder.
        resolvePath: (source, from) => require.resolve(source.replace(/^partial-call(?=\/)/, __dirname), { paths: [from] }),
      },
    ],
  ],
  presets: ["@babel/preset-typescript"],
};
