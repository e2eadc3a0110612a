import { Reader } from './wire/reader';
import { Writer } from './wire/writer';

/**
 * The bytes of plain data, the same in every version of Node. As in a structured clone, an object loses its class.
 * @throws TypeError for anything else, such as code.
 */
export function encode(value: unknown): Buffer {
  const writer = new Writer();
  writer.value(value);
  return writer.finish();
}

/**
 * With `forThreads`, large arrays are put in shared memory, so that a machine holds a trace only once.
 * @throws unless the bytes are one whole value.
 */
export function decode(bytes: Buffer, { forThreads = false } = {}): unknown {
  return new Reader(bytes, forThreads).whole();
}
