import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example, modlift, scratchFolder } from './program';

const file = example('circle-and-line.txt');
const run = (args, input = '') => modlift([...args, '--threads', '1'], input);

test('--params, also if it is repeated, and --for give the same basis', async () => {
  const found = await run(['gb', file, '--for', 'x,y', '--format', 'json']);
  expect(JSON.parse(found.stdout)).toMatchObject({
    variables: ['x', 'y'],
    parameters: ['c', 'm', 'r'],
    basis: ['x-1/m*y+c/m', 'y^2-2*c/(m^2+1)*y+(-m^2*r^2+c^2)/(m^2+1)'],
  });
  expect(await run(['gb', file, '--params', 'c,m', '--params', 'r', '--format', 'json'])).toEqual(found);
});

test.each(['text', 'singular', 'latex'])('a basis that is written as %s is verified', async (format) => {
  const { stdout } = await run(['gb', file, '--for', 'x,y', '--order', 'lex', '--format', format]);
  expect(await run(['verify', file, '-', '--for', 'x,y'], stdout)).toMatchObject({ status: 0, stderr: '' });
});

test('reduce takes a parameter that only its second file has, and warns of one that neither has', async () => {
  const { stdout, stderr } = await run(['reduce', file, '-', '--params', 'c,m,r,s,typo'], '(y - m*x)/s');
  expect(stdout).toMatch(/\nc\/s\n$/);
  expect(stderr).toBe('modlift: warning: --params lists typo, which none of the polynomials has\n');
});

test.each([
  [['gb', file, '--params', 'q'], '--params lists q, which the input does not have'],
  [['gb', file, '--for', 'x,y', '--format', 'msolve'], "msolve's format has no parameters"],
  [['normalize', file, '--params', 'r'], 'curves with parameters are not supported'],
])('%j is refused', async (args, message) => {
  expect(await run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a checkpoint belongs to its parameters, also where the equations are spelled alike', async () => {
  const [folder, system] = [scratchFolder(), join(scratchFolder(), 'system.txt')];
  writeFileSync(system, 'a*x^2-b');
  const statusWith = async (names) => (await run(['gb', system, '--params', names, '--checkpoint', folder])).status;
  expect([await statusWith('a,b'), await statusWith('b,a'), await statusWith('a,b')]).toEqual([0, 2, 0]);
});

test('solve names --for only if it finds infinitely many solutions, with more names than equations', async () => {
  const hinted = await run(['solve', file]);
  expect(hinted).toMatchObject({ status: 0, stderr: expect.stringContaining('list the unknowns with --for') });
  expect(hinted.stdout).not.toContain('--for');
  expect((await run(['solve', '-'], 'x*y, x^2*y')).stderr).toBe('');
  expect((await run(['solve', '-'], 'x*y*z, x*y*z-1')).stderr).toBe('');
  expect((await run(['solve', '-'], 'x + y = 1')).stderr).toBe('');
});

test("a family's equations follow its formulas only if these divide by an unknown", async () => {
  const textOf = async (input) => (await run(['solve', '-', '--for', 'x,y', '--families'], input)).stdout;
  expect(await textOf('a*x + y = 1')).toMatch(/\n {2}x = \(1-y\)\/a\n {2}free: y\n$/);
  expect(await textOf('x*y = a')).toMatch(/\n {2}x = a\/y\n {2}free: y\n {2}from: x\*y-a = 0\n$/);
});

test('solve assumes that a divisor of the input is not zero, also if it cancels', async () => {
  const { stdout } = await run(['solve', '-', '--for', 'x', '--format', 'json'], 'x = (a^2-1)/(a-1)');
  expect(JSON.parse(stdout)).toMatchObject({ assuming: ['a-1'], solutions: [{ values: { x: { exact: 'a+1' } } }] });
});
