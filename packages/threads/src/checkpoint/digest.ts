import { createHash } from 'node:crypto';

const SLICE = 1 << 16;

function writeCanonical(value: unknown, write: (text: string) => void): void {
  const list = <T>(open: string, items: Iterable<T>, each: (item: T) => void, close: string): void => {
    write(open);
    let separator = '';
    for (const item of items) {
      write(separator);
      each(item);
      separator = ',';
    }
    write(close);
  };
  const writeItem = (item: unknown): void => writeCanonical(item, write);
  const writeEntry = ([key, item]: [string, unknown]): void => {
    write(`${JSON.stringify(key)}:`);
    writeItem(item);
  };
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new TypeError(`expected plain data as the input of a problem, got a ${typeof value}`);
  }
  if (typeof value === 'string') write(JSON.stringify(value));
  else if (typeof value === 'bigint') write(`${value.toString(16)}n`);
  else if (typeof value !== 'object' || value === null) write(String(value));
  else if (Symbol.iterator in value) list('[', value as Iterable<unknown>, writeItem, ']');
  else if (Object.prototype.toString.call(value) === '[object Object]') {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    list(
      '{',
      entries.sort(([a], [b]) => (a < b ? -1 : 1)),
      writeEntry,
      '}',
    );
  } else throw new TypeError(`expected plain data as the input of a problem, got a ${value.constructor.name}`);
}

/**
 * The SHA-256 of plain data, in hexadecimal. Digests name things in stored checkpoints, so they must never change.
 * Neither the order of keys nor the kind of a list counts.
 */
export function digest(value: unknown): string {
  const hash = createHash('sha256');
  let pending = '';
  writeCanonical(value, (text) => {
    pending += text;
    if (pending.length < SLICE) return;
    hash.update(pending);
    pending = '';
  });
  return hash.update(pending).digest('hex');
}
