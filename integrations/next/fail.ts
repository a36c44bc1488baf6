/** A loader that fails the build with the message in its options. */
function fail(this: { getOptions(): { message: string } }): never {
  throw Object.assign(new Error(this.getOptions().message), { stack: "" });
}

export = fail;
