import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fc, test } from '@fast-check/vitest';
import { afterAll, expect } from 'vitest';
import { openOutput } from '../src/output';

const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
afterAll(() => rmSync(folder, { recursive: true }));
const file = join(folder, 'basis');

test('a result that breaks off leaves nothing behind', async () => {
  writeFileSync(file, 'old', { mode: 0o600 });
  function* chunks() {
    yield 'x'.repeat(2 ** 21);
    throw new Error('broken');
  }
  await expect(openOutput(file).write(chunks())).rejects.toThrow('broken');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['basis'], 'old']);
});

test('a link stays a link, and its file keeps its permissions', async () => {
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, join(folder, 'link'));
  const chunks = ['α'.repeat(2 ** 20), '+', '1'];
  await openOutput(join(folder, 'link')).write(chunks);
  expect(readFileSync(file, 'utf8')).toBe(chunks.join(''));
  expect([lstatSync(join(folder, 'link')).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
});

const piece = fc.tuple(fc.constantFrom('x', 'α', '𝔸', 'x𝔸'), fc.oneof(fc.nat(3), fc.nat(400_000)), fc.boolean());

test.prop([fc.array(piece)], { numRuns: 40 })(
  'strings and short-lived bytes arrive whole and in order',
  async (pieces) => {
    const room = Buffer.alloc(2_000_000);
    function* chunks() {
      for (const [letter, count, asBytes] of pieces) {
        yield asBytes ? room.subarray(0, room.write(letter.repeat(count))) : letter.repeat(count);
        room.fill(0);
      }
    }
    await openOutput(file).write(chunks());
    const expected = Buffer.from(pieces.map(([letter, count]) => letter.repeat(count)).join(''));
    expect(readFileSync(file).equals(expected)).toBe(true);
  },
);
