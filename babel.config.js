// The macro runs through babel-plugin-macros. `["partial-call/babel", options]` does the same without it.
module.exports = {
  plugins: [["macros", { partialCall: { output: "spread" } }]],
  presets: ["@babel/preset-typescript"],
};
