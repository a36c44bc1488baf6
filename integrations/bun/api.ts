// The part of Bun's plugin interface that we use. Its own types, in bun-types, redeclare Node's globals.

export interface LoadRequest {
  path: string;
  /** How a bundle reads files with this extension, such as "tsx" or "text". Bun's module loader does not say. */
  loader?: string;
  pluginData?: { importedAs?: string };
}

export interface ResolveRequest {
  path: string;
  importer: string;
  resolveDir: string;
  with?: { type?: string };
}

export interface Build {
  config?: object;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (request: LoadRequest) => { contents: string; loader?: string } | undefined,
  ): void;
  onResolve(
    options: { filter: RegExp },
    resolve: (request: ResolveRequest) => { path: string; pluginData: unknown } | undefined,
  ): void;
}

export interface Plugin {
  name: string;
  setup(build: Build): void;
}

export interface Runtime {
  version: string;
  semver: { order(a: string, b: string): number };
  plugin(plugin: Plugin): void;
  resolveSync(specifier: string, from: string): string;
}
