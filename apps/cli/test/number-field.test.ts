import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modlift, scratchFolder } from './program';

const system = 'x^2+a*y, a*x*y-x+a';

test('a basis over Q(a) is proved, and can be read back with its field', async () => {
  const { stdout } = await modlift(['gb', '-', '--minpoly', 'a^2+1', '--prove'], system);
  expect(stdout).toContain('certainty: proved');
  expect(JSON.parse((await modlift(['gb', '-', '--format', 'json'], stdout)).stdout)).toMatchObject({
    minimalPolynomial: 'a^2+1',
    basis: ['y^2+a*x+a*y', 'x*y+a*x+1', 'x^2+a*y'],
    degree: 3,
  });
});

test('a reducible minimal polynomial is refused with a factor', async () => {
  const { status, stderr } = await modlift(['gb', '-', '--minpoly', 'a^2-1'], system);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/reducible: a-1 divides it/)]);
});

test('the second file of reduce and verify is read in the field of a Singular ring', async () => {
  const script = join(scratchFolder(), 'system.sing');
  writeFileSync(script, `ring r = (0,a), (x,y), dp; minpoly = a2+1; ideal I = ${system};`);
  const { stdout } = await modlift(['reduce', script, '-', '--prove', '--format', 'json'], 'a*x^2, x^3+a*x*y');
  expect(JSON.parse(stdout)).toMatchObject({ remainders: ['y', '0'], members: [false, true], certainty: 'proved' });
  expect((await modlift(['verify', script, '-'], 'y^2+a*x+a*y, x*y+a*x+1, x^2+a*y')).status).toBe(0);
  expect((await modlift(['verify', script, '-'], 'y^2+a*x+a*y, x*y+a*x+1, x^2-a*y')).status).toBe(4);
});

test('the LaTeX of solve has a column for the generator', async () => {
  const flags = ['--minpoly', 'alpha^2-2', '--digits', '3', '--format', 'latex'];
  const { stdout } = await modlift(['solve', '-', ...flags], 'x^2-alpha');
  expect(stdout).toContain('x & \\alpha & \\text{multiplicity}');
  expect(stdout).toContain('-\\sqrt{\\sqrt{2}} \\approx -1.19 & \\sqrt{2} \\approx 1.41 & 1');
});

test('a curve over a number field is refused', async () => {
  const { status, stderr } = await modlift(['adjoint', '-', '--minpoly', 'a^2+1'], 'y^2-a*x^3');
  expect([status, stderr]).toEqual([2, expect.stringContaining('curves over number fields')]);
});
