// At type level a policy is the union of the values that it finds absent.

// Indexing a tuple keeps these two names out of hover text and out of users' declaration files.
export type Nullish = [null | undefined][0];
export type Falsy = [false | 0 | 0n | "" | Nullish][0];

export type Primitive = string | number | bigint | boolean | symbol | Nullish;

/** `Value` without its absent members. */
export type Present<Value, Absent> = unknown extends Value
  ? [Nullish] extends [Absent]
    ? Value & {}
    : [undefined] extends [Absent]
      ? Value & ({} | null)
      : Value
  : Exclude<Value, Absent>;

/** `never` when no `Value` can be absent. A `string` overlaps `""`, and so does a branded one. */
export type Overlap<Value, Absent> = Value extends Primitive
  ? Extract<Value, Absent> | (Value & Extract<Absent, Primitive>)
  : Extract<Value, Absent> | Extract<Absent, Value>;
