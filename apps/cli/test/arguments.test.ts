import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Input, readSystem } from '@modlift/formats';
import { Command } from 'commander';
import { describe, expect, test } from 'vitest';
import { countSystemArguments, sourceOf } from '../src/arguments/equations';
import { markEquations, unmark } from '../src/arguments/minus';
import { readFrom } from '../src/input';
import { addSystemOptions } from '../src/options';
import { example, modlift, scratchFolder } from './program';

/** The polynomials that the arguments give, or the message that refuses them. */
async function meaning(...args) {
  try {
    const { ring, polynomials } = await readFrom(sourceOf(args), (input: Input) => readSystem(input));
    return polynomials.map((f) => ring.format(f));
  } catch (error) {
    return error.message;
  }
}

describe('arguments that are no files', () => {
  test.each([
    [['x^2=2', 'y=x+1'], 'x^2-2 -x+y-1'],
    [['-x+1=0', '-y=2'], '-x+1 -y-2'],
    [['x^2-1', '-y+1', 'z'], 'x^2-1 -y+1 z'],
    [['x/2=1.5'], '1/2*x-3/2'],
    [['x/2-1'], '1/2*x-1'],
    [['x1-x2'], 'x1-x2'],
    [['x, y'], 'x y'],
    [['x²−1'], 'x^2-1'],
    [['x^2,', '-1'], 'x^2 -1'],
    [['ring r = 7, (x), dp; ideal i = 8x - 1;'], 'x-1'],
  ])('%j are equations', async (args, polynomials) => {
    expect(await meaning(...args)).toEqual(polynomials.split(' '));
  });

  test.each(['x^2 = 2', 'x / 2 - 1', 'x^2= 2 , y =x - 1', 'speed = 2 + x'])(
    '%s means the same without quotes',
    async (text) => {
      expect(await meaning(...text.split(' '))).toEqual(await meaning(text));
      expect(await meaning(text)).toBeInstanceOf(Array);
    },
  );

  test.each(['2 x = 4', 'x^2 = 2 y', 'x^2 -1', 'x^2 -y^2=1', 'x^2 +y=1', 'x y=1', 'x^2 + 2 x = 4'])(
    '%s without quotes is refused',
    async (text) => expect(await meaning(...text.split(' '))).toMatch(/may be one equation or two/),
  );

  test.each([
    ...['sytem.txt', 'data/cyclic7', 'katsura', 'cyclic-7', 'x', 'f1', '7', 'a/b', 'my system', 'katsura(6)'],
    ...['n=5.txt', 'c++.ms', './x=1', '../x-1', '~/x+y', 'C:\\x+y', 'data/*.txt', 'examples/n=5', 'x-1.txt'],
  ])('%s is a missing file, alone and after an equation', async (name) => {
    expect(await meaning(name)).toContain(`cannot read ${name}: no such file`);
    if (name.length > 2) expect(await meaning('y=1', name)).toContain(`cannot read ${name}: no such file`);
  });

  test('a missing file that may be a polynomial gets advice', async () => {
    expect(await meaning('alpha-1')).toMatch(/write 'alpha-1 = 0'$/);
    expect(await meaning('f1', 'f2')).toMatch(/^cannot read f1/);
    expect(await meaning('sytem.txt')).toMatch(/folder$/);
  });

  test.each([
    [['x=1', 'y=x+*2'], 'argument 2, column 5: '],
    [['x', '=', '1', 'y', '=', '2', '+', '3$'], 'argument 8, column 2: '],
    [['x=1\ny=2', 'z=3\nw=)'], 'argument 2, line 2, column 3: '],
    [['x=1\ny=2', 'z=)'], 'argument 2, column 3: '],
  ])('a fault in %j is at %s', async (args, place) => {
    expect((await meaning(...args)).slice(0, place.length)).toBe(place);
  });
});

test('a file wins, and does not mix with equations or other files', async () => {
  const [folder, conics] = [scratchFolder(), example('conics.txt')];
  mkdirSync(join(folder, 'x'));
  writeFileSync(join(folder, 'x/2=1'), 'y - 7');
  const { stdout } = await modlift(['gb', 'x/2=1'], '', undefined, {}, folder);
  expect(stdout).toMatch(/\ny-7\n$/);
  expect(await meaning(conics, 'x=1')).toMatch(/either one file or equations, got the file .* and "x=1"$/);
  expect(await meaning('-', 'x=1')).toMatch(/got stdin/);
  expect(await meaning(conics, conics)).toMatch(/expected one file, got 2/);
  expect(await meaning('x', conics, folder, 'y=1')).toMatch(/in place of a \*.*quotes/);
  expect(await meaning(conics, `redis://user:${'secret'.repeat(9)}@127.0.0.1`)).not.toContain('secret');
});

test('a minus sign begins an equation only where no option is meant', () => {
  const command = addSystemOptions(new Command(), ['text']);
  const equations = ['-x+1=0', '-omega^2+1', '-V*x', '-h+1', '-x-y', '-(x)', '-2x'];
  const others = [
    '-',
    '-h',
    '-x',
    '-oout.txt',
    '-o/tmp/a=b',
    '-char=7',
    '--order=lex',
    '--minpoly',
    '-a^2-1',
    '--',
    '-x=1',
  ];
  const marked = markEquations([...equations, ...others], command);
  expect(marked.filter((argument) => argument.startsWith('-'))).toEqual(others);
  expect(unmark(marked)).toEqual([...equations, ...others]);
});

test.each([
  ['my-file.txt t u', 1],
  ['system x(-1) x(1..3)', 1],
  ['x=t^2 y=t^3 t,u', 2],
  ['x = t y = u t u', 6],
])('of %s, the system of eliminate is the first %i', (text, count) => {
  expect(countSystemArguments(text.split(' '))).toBe(count);
});

test.each([
  [['solve', 'x^2=2', '-x+1=-y', '--digits', '3'], /2 real solutions.*-1\.41 +-1-sqrt\(2\) ≈ -2\.41/s],
  [['gb', 'x^2=-1', 'x*j=1', '--imaginary', 'j'], /\nx\+j\n$/],
  [['factor', '--char', '2', 'x^2+1'], /\n\(x\+1\)\^2\n$/],
  [['eliminate', 'x=t^2', 'y=t^3', 't'], /\nx\^3-y\^2\n$/],
  [['reduce', 'x^2, x-y', 'x'], /\ny\n$/],
])('%j runs', async (args, output) => {
  expect(await modlift(args)).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: '' });
});
