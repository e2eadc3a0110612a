import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modlift, scratchFolder } from './program';

test.each([
  [['gb', '-'], 'x^65537-y', /degree 65537/],
  [['eliminate', '-', 'x'], 'x-y', /not zero/],
  [['gb', '-', '--order', 'ds'], 'x-x^2', /no local orderings/],
])('%j warns of what msolve cannot read', async (args, input, warning) => {
  const { status, stderr } = await modlift([...args, '--format', 'msolve', '--threads', '1'], input);
  expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
});

test('a basis and remainders of high degree get room in Singular, without a warning', async () => {
  const file = join(scratchFolder(), 'system.txt');
  writeFileSync(file, 'x-y^40000, z-w');
  for (const args of [
    ['gb', file],
    ['reduce', file, '-'],
  ]) {
    const { stdout, stderr } = await modlift(
      [...args, '--order', 'lex', '--format', 'singular', '--threads', '1'],
      'x',
    );
    expect([stdout, stderr]).toEqual([expect.stringContaining('(lp,L(40000));'), '']);
  }
});

test.each(['gb', 'primes'])('%s names the flag that gives a variable', async (command) => {
  const { status, stderr } = await modlift([command, '-', '--format', 'singular'], '1');
  expect([status, stderr]).toEqual([2, expect.stringContaining('give one with --vars')]);
});
