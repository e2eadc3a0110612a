import { expect, test } from 'vitest';
import { modlift } from './program';

test('gives the fraction and the bad factor, also for a negative residue', async () => {
  expect((await modlift(['reconstruct', '-824', '3535'])).stdout).toBe('5/6\nbad factor: 5\n');
  const { stdout } = await modlift(['reconstruct', '590', '3535', '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ value: '5/6', badFactor: '1' });
});

test('no fraction is an answer, and no modulus is a refusal', async () => {
  const { status, stdout } = await modlift(['reconstruct', '2', '5', '--format', 'json']);
  expect([status, JSON.parse(stdout).value]).toEqual([0, null]);
  expect(await modlift(['reconstruct', '1', '0'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/modulus/),
  });
});
