export const NONE: u32 = 0xffffffff;

const CACHE_LINE: usize = 64;
export const LINE_WORDS: u32 = <u32>CACHE_LINE / 4;

/** A large array that outgrows this takes room for 2^24 items at once. */
const SMALL: u64 = 1 << 18;
const LARGE_ITEMS: u64 = 1 << 24;

const STATIC_BYTES: i32 = 1 << 13;
let nextStatic: usize = memory.data(STATIC_BYTES, 64);
const STATIC_END: usize = nextStatic + STATIC_BYTES;

/**
 * The place of an object that lasts as long as the memory, and starts as zeros. Every instance of the kernel makes the
 * same objects in the same order when it starts, so a helper finds those of the thread that it joins.
 */
export function staticObject<T>(): T {
  const address = nextStatic;
  nextStatic += (offsetof<T>() + 7) & ~7;
  if (nextStatic > STATIC_END) unreachable();
  return changetype<T>(address);
}

/** The next static object starts a cache line, so that writing to those before does not slow threads that read it. */
export function startStaticLine(): void {
  nextStatic = <usize>inLines(nextStatic);
}

/** So many bytes in whole cache lines, so that threads which write side by side share none. */
export function inLines(size: u64): u64 {
  return (size + CACHE_LINE - 1) & ~(<u64>(CACHE_LINE - 1));
}

/** Bytes aligned to a cache line. Growing may move the bytes. The allocator traps when memory runs out. */
@unmanaged
export class Bytes {
  start: usize;
  capacity: usize;
  private block: usize;
  private isLarge: bool;

  /** `isLarge` marks an array that grows with the matrices or the basis. */
  static create(isLarge: bool = false): Bytes {
    const bytes = staticObject<Bytes>();
    bytes.isLarge = isLarge;
    return bytes;
  }

  /** Makes room for `size` bytes and keeps the first `kept`. */
  reserve(size: u64, kept: usize = 0, itemSize: usize = 4): usize {
    if (size > <u64>this.capacity) this.grow(size, kept, itemSize);
    return this.start;
  }

  zeroed(size: u64): usize {
    memory.fill(this.reserve(size), 0, <usize>size);
    return this.start;
  }

  /** A page costs time and memory only once it is touched. So room is taken generously, and little is ever copied. */
  private grow(size: u64, kept: usize, itemSize: usize): void {
    const largest: u64 = (1 << 30) - 256;
    if (size > largest) unreachable();
    const room =
      this.isLarge && size > SMALL
        ? max<u64>(LARGE_ITEMS * itemSize, size >> 1)
        : min<u64>(3 * size, 16 << 20) + (size >> 1);
    this.capacity = <usize>min<u64>(size + room, largest);
    const block = heap.alloc(this.capacity + CACHE_LINE);
    const start = (block + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
    memory.copy(start, this.start, kept);
    if (this.block) heap.free(this.block);
    this.block = block;
    this.start = start;
  }
}

/** A growing list of 32-bit words, without bounds checks. */
@unmanaged
export class List {
  length: u32;
  start: usize;
  private capacity: u32;
  private bytes!: Bytes;

  static create(isLarge: bool = false): List {
    const list = staticObject<List>();
    list.bytes = Bytes.create(isLarge);
    return list;
  }

  @inline
  address(index: u32): usize {
    return this.start + ((<usize>index) << 2);
  }

  @inline
  get(index: u32): u32 {
    return load<u32>(this.address(index));
  }

  @inline
  set(index: u32, value: u32): void {
    store<u32>(this.address(index), value);
  }

  @inline
  push(value: u32): void {
    if (this.length === this.capacity) this.grow(1);
    this.set(this.length++, value);
  }

  /** The list will not move while so many words are appended. */
  makeRoom(count: u32): void {
    if (count > this.capacity - this.length) this.grow(count);
  }

  /** Appends `count` words of no particular value, and returns the address of the first. */
  extend(count: u32): usize {
    inline.always(this.makeRoom(count));
    this.length += count;
    return this.address(this.length - count);
  }

  /** Appends words until there are `length`, all of whose bytes are `byte`. */
  pad(length: u32, byte: u8): void {
    const count = length - this.length;
    memory.fill(this.extend(count), byte, (<usize>count) << 2);
  }

  append(other: List): void {
    memory.copy(this.extend(other.length), other.start, (<usize>other.length) << 2);
  }

  clear(): void {
    this.length = 0;
  }

  private grow(count: u32): void {
    this.start = this.bytes.reserve((<u64>this.length + count) << 2, (<usize>this.length) << 2);
    this.capacity = <u32>(this.bytes.capacity >> 2);
  }
}

/** Hands out ranges of words that never move, so growing copies nothing and leaves no used pages behind. */
@unmanaged
export class Arena {
  /** The address of a `Bytes` for each chunk. */
  private chunks!: List;
  private usedChunks: u32;
  private next: usize;
  private left: u64;

  static create(): Arena {
    const arena = staticObject<Arena>();
    arena.chunks = List.create();
    return arena;
  }

  take(count: u32): usize {
    const size = (<u64>count) << 2;
    while (size > this.left || this.usedChunks === 0) this.openChunk(size);
    this.next += <usize>size;
    this.left -= size;
    return this.next - <usize>size;
  }

  /** Takes all ranges back, and keeps the memory. */
  clear(): void {
    this.usedChunks = 0;
  }

  /** The first chunk is small, and all that most computations need. */
  private openChunk(size: u64): void {
    if (this.usedChunks === this.chunks.length) this.chunks.push(changetype<u32>(Bytes.create(true)));
    const chunk = changetype<Bytes>(this.chunks.get(this.usedChunks++));
    this.next = chunk.reserve(this.usedChunks === 1 ? SMALL >> 2 : max(size, SMALL + 1));
    // A cache line may be read from the last word.
    this.left = chunk.capacity - CACHE_LINE;
  }
}
