interface Context {
  getOptions(): { message: string; emptied: boolean };
  emitError(error: Error): void;
}

/** A loader that fails the build. With `emptied` it also gives an empty module, so that Turbopack names each importer. */
function fail(this: Context): string {
  const { message, emptied } = this.getOptions();
  const error = Object.assign(new Error(message), { stack: "" });
  if (!emptied) throw error;
  this.emitError(error);
  return "export {};";
}

export = fail;
