import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { modlift, scratchFolder } from './program';

const json = async (args, input) => JSON.parse((await modlift([...args, '--format', 'json'], input)).stdout);

test('primes lists the embedded ones too, unless --minimal is given', async () => {
  const line = { basis: ['x'], degree: 1, dimension: 1, embedded: false };
  expect((await json(['primes', '-', '--minimal'], 'x^2, x*y')).primes).toEqual([line]);
  expect(await json(['primes', '-', '--prove'], 'x^2, x*y')).toMatchObject({
    certainty: 'proved',
    primes: [line, { basis: ['y', 'x'], degree: 1, dimension: 0, embedded: true }],
  });
});

test('reduce --radical gives 0 for what vanishes at all solutions', async () => {
  const file = join(scratchFolder(), 'polynomials.txt');
  writeFileSync(file, 'x, x+y');
  expect(await json(['reduce', '-', file, '--radical'], 'x^2, x*y')).toMatchObject({
    members: [true, false],
    remainders: ['0', 'y'],
  });
});

test('the components are the same on two threads, and from a checkpoint', async () => {
  const [system, folder] = [generate('cyclic4'), scratchFolder()];
  const decompose = (...flags) => json(['decompose', '-', ...flags], system);
  const expected = await decompose('--threads', '1');
  expect(expected.components.map(({ dimension }) => dimension)).toEqual([1, 1, 0, 0, 0, 0, 0, 0]);
  expect(await decompose('--threads', '2')).toEqual(expected);
  for (let run = 0; run < 2; run++) expect(await decompose('--checkpoint', folder)).toEqual(expected);
});

test('after a time-out, the primes found so far are listed as incomplete', async () => {
  // The hyperplane comes at once, and the other components take hours.
  const system = generate('cyclic11')
    .replace('(x1,', '(t,x1,')
    .replace(/^ {2}(.*)([,;])$/gm, '  t*($1)$2');
  let ended = { stderr: '' };
  for (let seconds = 1; !ended.stderr.includes('#'); seconds *= 2) {
    ended = await modlift(['primes', '-', '--minimal', '--threads', '1', '--timeout', seconds], system);
    expect([ended.status, ended.stdout]).toEqual([3, '']);
  }
  expect(ended.stderr).toMatch(/^modlift: out of time.*\n# incomplete: .*\n\n# P1: dimension 11, degree 1\nt\n$/);
});
