// Memory is handed out from the bottom up, and given back all at once.

let top: usize = 0;

/** The address is a multiple of 16. */
export function allocate(bytes: u32): usize {
  const start = (max(top, __heap_base) + 15) & ~15;
  top = start + bytes;
  const missing = <i32>(top >> 16) + 1 - memory.size();
  // Growing sets off the host's garbage collector, and a page costs nothing until it is touched.
  if (missing > 0 && memory.grow(missing + 256) < 0) unreachable();
  return start;
}

/** Frees all that lies above an address. */
export function release(address: usize): void {
  top = address;
}
