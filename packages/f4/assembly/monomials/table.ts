import { Bytes, staticObject } from '../storage';
import { equal, hashOf, monomialSize } from './monomial';

/** Numbers distinct monomials 0, 1, 2, … To look one up, write it to `candidate()` and call `intern()`. */
@unmanaged
export class MonomialTable {
  count: u32;
  private monomials!: Bytes;
  /** Open addressing, at most half full. A bucket is a hash and the monomial's number plus one. */
  private buckets!: Bytes;
  private bits: u32;

  static create(): MonomialTable {
    const table = staticObject<MonomialTable>();
    table.monomials = Bytes.create(true);
    table.buckets = Bytes.create();
    return table;
  }

  /** Valid until the next `intern`. */
  @inline
  at(id: u32): usize {
    return this.monomials.start + <usize>id * monomialSize;
  }

  @inline
  candidate(): usize {
    return this.at(this.count);
  }

  clear(): void {
    this.count = 0;
    this.resize(6);
  }

  /** The number of a monomial, or NONE. Many threads may ask at once. */
  @inline
  find(monomial: usize): u32 {
    return load<u32>(this.bucketOf(monomial), 4) - 1;
  }

  @inline
  intern(): u32 {
    const hash = hashOf(this.candidate());
    const bucket = this.bucketOf(this.candidate());
    if (load<u32>(bucket, 4) !== 0) return load<u32>(bucket, 4) - 1;
    store<u32>(bucket, hash);
    store<u32>(bucket, ++this.count, 4);
    if (this.count === 1 << (this.bits - 1)) this.resize(this.bits + 1);
    return this.count - 1;
  }

  add(monomial: usize): u32 {
    memory.copy(this.candidate(), monomial, monomialSize);
    return this.intern();
  }

  /** Makes room for so many new monomials, without buckets. Nothing can then be looked up until `rehash`. */
  extend(count: u32): void {
    this.monomials.reserve(<u64>(this.count + count + 1) * monomialSize, <usize>this.count * monomialSize);
    this.count += count;
  }

  rehash(): void {
    this.resize(max<u32>(33 - clz(this.count), 6));
  }

  /** The bucket that holds a monomial, or the empty one in which it belongs. */
  @inline
  private bucketOf(monomial: usize): usize {
    const hash = hashOf(monomial);
    let bucket = this.firstBucket(hash);
    for (let id = load<u32>(bucket, 4); id !== 0; id = load<u32>(bucket, 4)) {
      if (load<u32>(bucket) === hash && inline.always(equal(monomial, this.at(id - 1)))) break;
      bucket = this.nextBucket(bucket);
    }
    return bucket;
  }

  @inline
  private firstBucket(hash: u32): usize {
    return this.buckets.start + ((<usize>((hash * 0x9e3779b1) >>> (32 - this.bits))) << 3);
  }

  @inline
  private nextBucket(bucket: usize): usize {
    return bucket + 8 === this.buckets.start + ((<usize>8) << this.bits) ? this.buckets.start : bucket + 8;
  }

  private resize(bits: u32): void {
    this.bits = bits;
    this.monomials.reserve((<u64>monomialSize) << (bits - 1), <usize>this.count * monomialSize);
    this.buckets.zeroed((<u64>8) << bits);
    for (let id: u32 = 0; id < this.count; id++) {
      const hash = hashOf(this.at(id));
      let bucket = this.firstBucket(hash);
      while (load<u32>(bucket, 4) !== 0) bucket = this.nextBucket(bucket);
      store<u32>(bucket, hash);
      store<u32>(bucket, id + 1, 4);
    }
  }
}
