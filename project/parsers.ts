// The parsers for shell, YAML and TOML. They are ES modules, which `require` cannot load from the zip files of Yarn's
// Plug'n'Play, and a lint rule cannot wait for `import()`. So the build bundles them into this file. Import them from here.
export { parseTOML } from "confbox/toml";
export { parseYAML } from "confbox/yaml";
export { forEachChild, parse as parseShell, type SyntaxNode as ShellNode } from "unbash";
