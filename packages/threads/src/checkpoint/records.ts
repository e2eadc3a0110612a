import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { fieldsOf } from './manifest';

const MARK = Buffer.from('MLR1');
const HEAD_BYTES = 12;
const CHECKSUM_BYTES = 32;
const BLOCK_BYTES = 1 << 20;

export interface StoredRecord {
  readonly fields: Record<string, unknown>;
  readonly words: Uint32Array;
}

export interface Scan {
  readonly records: StoredRecord[];
  /** Where each run of bytes begins that is no whole record. */
  readonly damaged: number[];
  /** Where the last whole record ends. */
  readonly end: number;
}

/** The checksum covers the problem's digest too, so a record is worthless in the file of another problem. */
function checksumOf(problem: string, pieces: readonly Uint8Array[]): Buffer {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256').update(problem)).digest();
}

function bytesOf(words: Uint32Array): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

export function encodeRecord(problem: string, fields: object, ...lists: Uint32Array[]): Buffer {
  const text = Buffer.from(JSON.stringify(fields));
  const head = Buffer.concat([MARK], HEAD_BYTES);
  head.writeUInt32LE(text.length, 4);
  head.writeUInt32LE(
    lists.reduce((sum, list) => sum + list.length, 0),
    8,
  );
  const pieces = [head, text, ...lists.map(bytesOf)];
  return Buffer.concat([...pieces, checksumOf(problem, pieces)]);
}

/** Reads a file forward in blocks, since it may be larger than any buffer. */
class Reader {
  private block: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(
    private readonly file: FileHandle,
    readonly size: number,
    private readonly signal?: AbortSignal,
  ) {}

  /** Fewer bytes only at the end of the file. */
  async read(position: number, length: number): Promise<Buffer> {
    const end = Math.min(position + length, this.size);
    if (position < this.start || end > this.start + this.block.length) {
      this.signal?.throwIfAborted();
      const buffer = Buffer.allocUnsafe(Math.max(end - position, BLOCK_BYTES));
      const { bytesRead } = await this.file.read(buffer, 0, buffer.length, position);
      [this.block, this.start] = [buffer.subarray(0, bytesRead), position];
    }
    return this.block.subarray(position - this.start, end - this.start);
  }

  async nextMark(from: number): Promise<number> {
    for (let position = from; position < this.size; position += BLOCK_BYTES - MARK.length) {
      const found = (await this.read(position, BLOCK_BYTES)).indexOf(MARK);
      if (found >= 0) return position + found;
    }
    return this.size;
  }
}

async function recordAt(reader: Reader, problem: string, start: number): Promise<[StoredRecord, number] | undefined> {
  const head = await reader.read(start, HEAD_BYTES);
  if (head.length < HEAD_BYTES || !MARK.equals(head.subarray(0, MARK.length))) return undefined;
  const textEnd = HEAD_BYTES + head.readUInt32LE(4);
  const wordsEnd = textEnd + 4 * head.readUInt32LE(8);
  const length = wordsEnd + CHECKSUM_BYTES;
  if (start + length > reader.size || length >= 2 ** 31) return undefined;
  const bytes = await reader.read(start, length);
  if (!checksumOf(problem, [bytes.subarray(0, wordsEnd)]).equals(bytes.subarray(wordsEnd))) return undefined;
  const words = new Uint32Array((wordsEnd - textEnd) / 4);
  bytesOf(words).set(bytes.subarray(textEnd, wordsEnd));
  return [{ fields: fieldsOf(bytes.toString('utf8', HEAD_BYTES, textEnd)), words }, start + length];
}

/** All whole records of a file. After damage the search goes on at the next mark, so later records are not lost. */
export async function scanRecords(file: FileHandle, problem: string, signal?: AbortSignal): Promise<Scan> {
  const reader = new Reader(file, (await file.stat()).size, signal);
  const records: StoredRecord[] = [];
  const damaged: number[] = [];
  let end = 0;
  for (let position = 0; position < reader.size; ) {
    const found = await recordAt(reader, problem, position);
    if (found) {
      records.push(found[0]);
      position = end = found[1];
    } else {
      if (position === end) damaged.push(position);
      position = await reader.nextMark(position + 1);
    }
  }
  return { records, damaged, end };
}
