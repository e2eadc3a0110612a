// The wire format is our own, because V8's may change with any version of Node. A change here needs a new PROTOCOL.
// A value is a tag of one byte and then its content. Counts have 32 bits, and all numbers are little-endian.

export const Tag = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  number: 4,
  bigint: 5,
  string: 6,
  /** An object that has come before, by its place among the objects. */
  reference: 7,
  array: 8,
  hole: 9,
  object: 10,
  map: 11,
  set: 12,
  typedArray: 13,
  buffer: 14,
  date: 15,
  regExp: 16,
} as const;

export const kinds = [
  Uint8Array,
  Uint16Array,
  Uint32Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const;
