import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { decode, encode } from '../src/codec';
import { parseAddress } from '../src/redis/address';
import { validate } from '../src/worker/validate';

test.prop([
  fc.anything({ withBigInt: true, withTypedArray: false, withMap: true }),
  fc.uint32Array(),
  fc.uint16Array(),
])('plain data survives the wire', (value, words, halves) => {
  const data = [value, halves.subarray(1), words];
  expect(decode(encode(data))).toEqual(structuredClone(data));
});

test('large arrays arrive in shared memory if asked, and code cannot be sent', () => {
  const words = new Uint32Array(new SharedArrayBuffer(1 << 16)).fill(7);
  const copy = decode(encode(words), { forThreads: true });
  expect([copy.buffer instanceof SharedArrayBuffer, copy.length, copy[100]]).toEqual([true, 1 << 14, 7]);
  expect(() => encode({ run() {} })).toThrow(/could not be cloned/);
});

test('a URL gives the host, the database, the credentials and TLS, and a name without the credentials', () => {
  expect(parseAddress('rediss://ann:p%40ss%2F@example.org/3', 'other')).toEqual({
    name: 'rediss://example.org:6379/3',
    options: {
      host: 'example.org',
      port: 6379,
      db: 3,
      username: 'ann',
      password: 'p@ss/',
      tls: { servername: 'example.org' },
    },
  });
  expect(parseAddress('redis://[::1]:7', 'secret').options).toEqual({
    host: '::1',
    port: 7,
    db: 0,
    password: 'secret',
  });
  expect(parseAddress('redis://secret@a').options).toEqual({ host: 'a', port: 6379, db: 0, password: 'secret' });
});

test.each([
  '',
  'a:secret@host',
  'http://:secret@a',
  'redis://:sec/ret@a',
  'redis://a:1/secret@b',
  'redis://a?password=secret',
  'redis://:secret%@a',
])('%j is refused without being shown', (url) => expect(() => parseAddress(url)).toThrow(/^expected a URL(?!.*sec)/));

const version = { protocol: 1, release: 'r' };
const tasks = new Map([['images', { name: 'images', isWellFormed: () => true }]]);
const job = { ...version, task: 'images', shared: 0, args: encode([7, 11]).toString('base64') };

test.each([
  [{ protocol: 2 }, /protocol 2/],
  [{ release: 's' }, /release s/],
  [{ task: '../worker.js' }, /no task/],
  [{ task: 'constructor' }, /no task/],
  [{ code: '1' }, /unknown field/],
  [{ shared: 'another:key' }, /lacks its input/],
  [{ args: 'AAAA' }, /cannot be read/],
  [{ args: encode([7, 91]).toString('base64') }, /not primes/],
])('a job with %j is refused', (change, reason) => {
  expect(validate(job, version, tasks).args).toEqual([7, 11]);
  expect(() => validate({ ...job, ...change }, version, tasks)).toThrow(reason);
});
