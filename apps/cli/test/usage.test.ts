import { expect, test } from 'vitest';
import { flagsIn } from '../../../test/released/usage.mjs';
import { commands } from '../src/commands';
import { aliases } from '../src/commands/aliases';
import { unknownCommand } from '../src/commands/unknown';
import { modlift } from './program';

test.each([
  ['groebner', /\nx\^5-y\^2-1\n$/],
  ['std', /\nx\^5-y\^2-1\n$/],
  ['genus', /genus: 2/],
])('%s runs its command', async (alias, output) => {
  expect(await modlift([alias, 'y^2=x^5-1'])).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: '' });
});

test('each alias names a command, and hides none', () => {
  const names = commands.map(({ name }) => name);
  for (const [alias, name] of aliases) expect([names.includes(alias), names.includes(name)]).toEqual([false, true]);
});

test.each([
  ['slove', '`modlift solve`'],
  ['Groebner', '`modlift gb`'],
  ['groebnr', '`modlift gb`'],
  ['minAssGTZ', '`modlift primes --minimal`'],
  ['normal_form', '`modlift reduce`'],
  ['inter', '`modlift intersect`'],
  ['x^2=2', 'before the input'],
  ['system.txt', 'before the input'],
  ['integrate', 'lists the commands'],
])('the unknown command %s is answered with %s', (word, advice) => {
  expect(unknownCommand(word).message).toContain(advice);
});

test.each([
  ['factor', ['--prove']],
  ['verify', ['--prove']],
  ['adjoint', ['--params=', '--for=', '--imaginary=']],
  ['hilbert', []],
])('of the common options, the help of %s lacks just %j', async (command, lacking) => {
  const [common, own] = await Promise.all(
    ['gb', command].map(async (name) => flagsIn((await modlift([name, '-h'])).stdout)),
  );
  expect(common.filter((flag) => !own.includes(flag) && !flag.startsWith('--format')).sort()).toEqual(lacking.sort());
});
