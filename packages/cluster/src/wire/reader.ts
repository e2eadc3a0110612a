import { kinds, Tag } from './format';

/** Below this size, a copy for each thread costs less than shared memory. */
const SHARED_BYTES = 1 << 12;

/** No count is trusted: each item takes a byte at least, and reading past the end throws. */
export class Reader {
  private readonly objects: object[] = [];
  private position = 0;

  constructor(
    private readonly source: Buffer,
    private readonly forThreads: boolean,
  ) {}

  /** The one value that the source holds. */
  whole(): unknown {
    const value = this.value();
    return this.position === this.source.length ? value : malformed();
  }

  private value(tag: number = this.byte()): unknown {
    if (tag <= Tag.true) return [undefined, null, false, true][tag];
    if (tag === Tag.number) return this.double();
    if (tag === Tag.bigint) return this.byte() ? -this.magnitude() : this.magnitude();
    if (tag === Tag.string) return this.string();
    if (tag === Tag.reference) return this.objects[this.count()] ?? malformed();
    if (tag === Tag.array) return this.fill<unknown[]>([], (array) => this.append(array));
    if (tag === Tag.object) return this.fill({}, (object) => define(object, this.string(), this.value()));
    if (tag === Tag.map) return this.fill(new Map(), (map) => map.set(this.value(), this.value()));
    if (tag === Tag.set) return this.fill(new Set(), (set) => set.add(this.value()));
    if (tag === Tag.typedArray) return this.note(this.typedArray());
    if (tag === Tag.buffer) return this.note(new Uint8Array(this.bytes()).buffer);
    if (tag === Tag.date) return this.note(new Date(this.double()));
    if (tag === Tag.regExp) return this.note(new RegExp(this.string(), this.string()));
    return malformed();
  }

  private note<T extends object>(object: T): T {
    this.objects.push(object);
    return object;
  }

  private fill<T extends object>(container: T, readItem: (container: T) => unknown): T {
    this.note(container);
    for (let left = this.count(); left > 0; left--) readItem(container);
    return container;
  }

  private append(array: unknown[]): void {
    const tag = this.byte();
    if (tag === Tag.hole) array.length++;
    else array.push(this.value(tag));
  }

  /** Each array gets a buffer of its own. A view of the whole message would take all of it along to a thread. */
  private typedArray(): ArrayBufferView {
    const kind = (kinds[this.byte()] ?? malformed()) as new (buffer: ArrayBufferLike) => ArrayBufferView;
    const bytes = this.bytes();
    const isShared = this.forThreads && bytes.length >= SHARED_BYTES;
    const buffer = isShared ? new SharedArrayBuffer(bytes.length) : new ArrayBuffer(bytes.length);
    new Uint8Array(buffer).set(bytes);
    return new kind(buffer);
  }

  private magnitude(): bigint {
    return BigInt(`0x${Buffer.from(this.bytes()).reverse().toString('hex')}`);
  }

  private string(): string {
    const encoding = this.byte() ? 'utf16le' : 'latin1';
    return this.bytes().toString(encoding);
  }

  private bytes(): Buffer {
    return this.source.subarray(this.skip(this.count()), this.position);
  }

  private byte(): number {
    return this.source[this.skip(1)];
  }

  private count(): number {
    return this.source.readUInt32LE(this.skip(4));
  }

  private double(): number {
    return this.source.readDoubleLE(this.skip(8));
  }

  /** Gives the position before. */
  private skip(length: number): number {
    this.position += length;
    return this.position <= this.source.length ? this.position - length : malformed();
  }
}

function malformed(): never {
  throw new TypeError('the data is damaged, or of another format');
}

/** An assignment to the key `__proto__` would change the prototype. */
function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
