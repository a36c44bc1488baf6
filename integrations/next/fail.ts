interface Context {
  getOptions(): { message: string; emptied: boolean };
  emitError(error: Error): void;
}

/** A loader that fails the build. Where it gives an empty module too, Turbopack reports each import from that as well. */
function fail(this: Context): string {
  const { message, emptied } = this.getOptions();
  const error = Object.assign(new Error(message), { stack: "" });
  if (!emptied) throw error;
  this.emitError(error);
  return "export {};";
}

export = fail;
