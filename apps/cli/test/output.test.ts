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
import { afterAll, expect, test } from 'vitest';
import { openOutput } from '../src/output';

const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
afterAll(() => rmSync(folder, { recursive: true }));
const file = join(folder, 'basis');

test('a result that breaks off leaves nothing behind', async () => {
  writeFileSync(file, 'old', { mode: 0o600 });
  function* chunks() {
    yield 'x'.repeat(2 ** 20);
    throw new Error('broken');
  }
  await expect(openOutput(file).write(chunks())).rejects.toThrow('broken');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['basis'], 'old']);
});

test('a link stays a link, and its file keeps its permissions', async () => {
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, join(folder, 'link'));
  const chunks = ['α'.repeat(2 ** 18), '+', '1'];
  await openOutput(join(folder, 'link')).write(chunks);
  expect(readFileSync(file, 'utf8')).toBe(chunks.join(''));
  expect([lstatSync(join(folder, 'link')).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
});
