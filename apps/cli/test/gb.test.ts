import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { example, modlift } from './program';

test('stdout holds the result alone, and --stats goes to stderr', async () => {
  const flags = ['--order', 'lex', '--stats', '--seed', '7', '--threads', '1', '--first-primes', '1000003,1000033'];
  const { status, stdout, stderr } = await modlift(['gb', example('conics.txt'), ...flags]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^# ring: Q\[x, y\], order lp\n# dimension: 0, degree: 4, .*\ny\^4-5\*y\^2\+4\nx\+1\/2\*y\^3-5\/2\*y\n$/,
  );
  expect(stderr).toMatch(/^seed: 7\nprimes used: \d+ \(1000003, 1000033/);
});

test('the ring comes from the flags, and the system from stdin', async () => {
  const { stdout } = await modlift(['gb', '-', '--vars', 'y,x', '--char', '7', '--format', 'json'], '2x = 1\ny^2 = x');
  expect(JSON.parse(stdout)).toMatchObject({
    formatVersion: 1,
    characteristic: 7,
    variables: ['y', 'x'],
    order: 'dp',
    basis: ['x+3', 'y^2+3'],
    leadingMonomials: ['x', 'y^2'],
    dimension: 0,
    degree: 2,
  });
});

test.each([
  ['katsura6.ms', 32],
  ['milnor.sing', 12],
  ['twisted-cubic.xml', 3],
])('the example %s has degree %i', async (name, degree) => {
  expect(JSON.parse((await modlift(['gb', example(name), '--format', 'json'])).stdout).degree).toBe(degree);
});

test('a refusal names the place and the cause', async () => {
  expect(await modlift(['gb', '-'], 'x + y\nx^-1')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(
      /^modlift: stdin, line 2, column 2: a negative exponent.*\n {2}\| x\^-1\n {2}\| {2}\^\n$/,
    ),
  });
});

test.each([
  [['gb', 'no-such-file'], /cannot read no-such-file/],
  [['gb', '-', '--format', 'html'], /format/],
  [['gb', '-', '--threads', 'many'], /--threads/],
  [['gb', '-', '--first-primes', '7,91'], /91/],
  [['gb', '-', '-o', 'no/such/folder'], /cannot write/],
  [['bg'], /unknown command/],
])('%j is bad usage', async (args, message) => {
  expect(await modlift(args, 'x')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('a run that is out of time leaves the old file, and one that ends replaces it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'basis');
  writeFileSync(file, 'old');
  const late = await modlift(['gb', '-', '-o', file, '--timeout', '0.7'], generate('cyclic10'));
  expect(late).toMatchObject({ status: 3, stderr: expect.stringMatching(/out of time/) });
  expect(readFileSync(file, 'utf8')).toBe('old');
  expect(await modlift(['gb', '-', '-o', file, '--format', 'msolve'], '2x - 1')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(file, 'utf8')).toBe('x\n0\nx-1/2\n');
  expect(readdirSync(folder)).toEqual(['basis']);
});

test('Ctrl-C ends a run with status 130', async () => {
  // The warning about the variable I shows that the run has begun.
  const system = /ideal I =(.*);/s.exec(generate('cyclic10'))[1].replaceAll('x10', 'I');
  const interrupt = (child) => child.stderr.once('data', () => child.kill('SIGINT'));
  // A process that gets no turn within its grace dies of the signal, which shows nothing about its orderly end.
  let ended = { status: null };
  while (ended.status === null) ended = await modlift(['gb', '-', '--timeout', '100'], system, interrupt);
  expect(ended).toMatchObject({ status: 130, stdout: '' });
});

test('a closed pipe is quiet', async () => {
  expect(await modlift(['gb', '-'], 'x - 1', (child) => child.stdout.destroy())).toMatchObject({
    status: 0,
    stderr: '',
  });
});
