import { expect, test } from 'vitest';
import { example, modlift } from './program';

test('--stats names the bad prime of the sextic', async () => {
  const { stdout, stderr } = await modlift([
    'singular-locus',
    example('sextic.sing'),
    '--first-primes',
    '5',
    '--stats',
    // With more threads, later primes may finish the run before the image at 5 is in.
    '--threads',
    '1',
  ]);
  expect(stdout).toMatch(/count: 2.*\ny\nx\^2\+2\*x\*z-24\*z\^2\n$/);
  expect(stderr).toMatch(/dropped: 1\n {2}5: bad prime of type 5/);
});

test('adjoint gives the canonical series by any method', async () => {
  const { stdout } = await modlift(
    ['adjoint', '-', '--degree', '2', '--method', 'IQ', '--format', 'json'],
    'y^2=x^5-1',
  );
  expect(JSON.parse(stdout)).toMatchObject({ variables: ['x', 'y', 'z'], basis: ['z^2', 'x*z'], genus: 2, delta: 4 });
});

test('normalize gives U and d, and its text can be read back as U', async () => {
  const json = await modlift(['normalize', '-', '--format', 'json'], 'y^2=x^5');
  expect(JSON.parse(json.stdout)).toMatchObject({ numerator: ['y', 'x^3'], denominator: 'y', delta: 2 });
  const text = await modlift(['normalize', '-', '--local'], 'y^2=x^5');
  expect(text.stdout).toContain('# local contribution at y, x');
  expect((await modlift(['gb', '-'], text.stdout)).stdout).toMatch(/\ny\nx\^3\n$/);
});

test('a reducible curve is refused', async () => {
  expect(await modlift(['adjoint', '-'], 'x*y*z')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/reducible/),
  });
});
