/** A growing list of words or addresses, without bounds checks. */
export class List {
  length: u32 = 0;
  start: usize = 0;
  private capacity: u32 = 0;

  @inline
  get(index: u32): u32 {
    return load<u32>(this.start + 4 * index);
  }

  @inline
  set(index: u32, value: u32): void {
    store<u32>(this.start + 4 * index, value);
  }

  @inline
  push(value: u32): void {
    this.set(this.extend(1), value);
  }

  /** Appends words of no particular value, and returns the index of the first. */
  @inline
  extend(count: u32): u32 {
    if (this.length + count > this.capacity) this.grow(2 * (this.length + count));
    this.length += count;
    return this.length - count;
  }

  /** The last word takes the place of the one removed. */
  remove(index: u32): void {
    this.set(index, this.get(--this.length));
  }

  private grow(capacity: u32): void {
    const start = heap.alloc(4 * capacity);
    memory.copy(start, this.start, 4 * this.length);
    this.start = start;
    this.capacity = capacity;
  }
}
