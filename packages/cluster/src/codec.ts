import { Deserializer, Serializer } from 'node:v8';

const kinds = [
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

/** Below this size, a copy for each thread costs less than shared memory. */
const SHARED_BYTES = 1 << 12;

class Writer extends Serializer {
  declare _setTreatArrayBufferViewsAsHostObjects: (flag: boolean) => void;

  _writeHostObject(view: Uint8Array): void {
    const kind = kinds.findIndex((type) => view instanceof type);
    if (kind < 0) throw new TypeError(`expected plain data, got a ${view.constructor.name}`);
    this.writeUint32(kind);
    this.writeUint32(view.byteLength);
    this.writeRawBytes(view);
  }
}

class Reader extends Deserializer {
  forThreads = false;

  /** Each array gets a buffer of its own. A view of the whole message would take all of it along to a thread. */
  _readHostObject(): ArrayBufferView {
    const kind = kinds[this.readUint32()] as new (buffer: ArrayBufferLike) => ArrayBufferView;
    const bytes = this.readRawBytes(this.readUint32());
    const isShared = this.forThreads && bytes.length >= SHARED_BYTES;
    const buffer = isShared ? new SharedArrayBuffer(bytes.length) : new ArrayBuffer(bytes.length);
    new Uint8Array(buffer).set(bytes);
    return new kind(buffer);
  }
}

/** The bytes of a structured clone, which can hold data but no code. */
export function encode(value: unknown): Buffer {
  const writer = new Writer();
  writer._setTreatArrayBufferViewsAsHostObjects(true);
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

/** The version of V8's wire format, written in the second byte. The format changes with some versions of Node. */
export function wireFormat(): number {
  return encode(null)[1];
}

/** With `forThreads`, large arrays are put in shared memory, so that a machine holds a trace only once. */
export function decode(bytes: Buffer, { forThreads = false } = {}): unknown {
  const reader = new Reader(bytes);
  reader.forThreads = forThreads;
  reader.readHeader();
  return reader.readValue();
}
