import { kinds, Tag } from './format';

const PAGE_BYTES = 1 << 12;

export class Writer {
  private readonly pieces: Uint8Array[] = [];
  private readonly places: Map<object, number> = new Map();
  private page: Buffer = Buffer.allocUnsafe(PAGE_BYTES);
  private used = 0;

  finish(): Buffer {
    return Buffer.concat([...this.pieces, this.page.subarray(0, this.used)]);
  }

  value(value: unknown): void {
    if (value === undefined) this.byte(Tag.undefined);
    else if (value === null) this.byte(Tag.null);
    else if (typeof value === 'boolean') this.byte(value ? Tag.true : Tag.false);
    else if (typeof value === 'number') this.byte(Tag.number).double(value);
    else if (typeof value === 'bigint') this.byte(Tag.bigint).bigint(value);
    else if (typeof value === 'string') this.byte(Tag.string).string(value);
    else if (typeof value !== 'object') throw new TypeError(`expected plain data, got a ${typeof value}`);
    else if (this.places.has(value)) this.byte(Tag.reference).count(this.places.get(value) as number);
    else this.object(value);
  }

  private object(value: object): void {
    this.places.set(value, this.places.size);
    const kind = ArrayBuffer.isView(value) ? kinds.findIndex((type) => value instanceof type) : -1;
    if (kind >= 0) {
      const { buffer, byteOffset, byteLength } = value as ArrayBufferView;
      this.byte(Tag.typedArray).byte(kind);
      this.bytes(new Uint8Array(buffer, byteOffset, byteLength));
    } else if (Array.isArray(value)) {
      this.byte(Tag.array).count(value.length);
      for (let index = 0; index < value.length; index++) {
        if (index in value) this.value(value[index]);
        else this.byte(Tag.hole);
      }
    } else if (Object.prototype.toString.call(value) === '[object Object]') {
      const entries = Object.entries(value);
      this.byte(Tag.object).count(entries.length);
      for (const [key, item] of entries) this.string(key).value(item);
    } else if (value instanceof Map) {
      this.byte(Tag.map).count(value.size);
      for (const entry of value) for (const item of entry) this.value(item);
    } else if (value instanceof Set) {
      this.byte(Tag.set).count(value.size);
      for (const item of value) this.value(item);
    } else if (value instanceof ArrayBuffer) this.byte(Tag.buffer).bytes(new Uint8Array(value));
    else if (value instanceof Date) this.byte(Tag.date).double(value.getTime());
    else if (value instanceof RegExp) this.byte(Tag.regExp).string(value.source).string(value.flags);
    else throw new TypeError(`expected plain data, got a ${value.constructor.name}`);
  }

  private bigint(value: bigint): void {
    const digits = (value < 0n ? -value : value).toString(16);
    this.byte(value < 0n ? 1 : 0).bytes(Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex').reverse());
  }

  /** UTF-8 would lose a lone surrogate, so text that is not ASCII goes as UTF-16. */
  private string(text: string): this {
    const isWide = Buffer.byteLength(text) !== text.length;
    this.byte(isWide ? 1 : 0).bytes(Buffer.from(text, isWide ? 'utf16le' : 'latin1'));
    return this;
  }

  /** Long stretches are copied only once, by `finish`. */
  private bytes(bytes: Uint8Array): void {
    this.count(bytes.length);
    if (bytes.length > PAGE_BYTES) {
      this.turnPage();
      this.pieces.push(bytes);
    } else {
      this.room(bytes.length).set(bytes, this.used);
      this.used += bytes.length;
    }
  }

  private byte(value: number): this {
    this.used = this.room(1).writeUInt8(value, this.used);
    return this;
  }

  private count(value: number): void {
    this.used = this.room(4).writeUInt32LE(value, this.used);
  }

  private double(value: number): void {
    this.used = this.room(8).writeDoubleLE(value, this.used);
  }

  private room(length: number): Buffer {
    if (this.used + length > PAGE_BYTES) this.turnPage();
    return this.page;
  }

  private turnPage(): void {
    this.pieces.push(this.page.subarray(0, this.used));
    [this.page, this.used] = [Buffer.allocUnsafe(PAGE_BYTES), 0];
  }
}
