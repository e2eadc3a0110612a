/** The error for a quotient whose matrices do not fit in WebAssembly's memory. */
export function outOfMemory(dimension: number | bigint): Error {
  const error = new Error(`out of memory in the linear algebra of a quotient of dimension ${dimension}`);
  error.name = 'OutOfMemoryError';
  return error;
}
