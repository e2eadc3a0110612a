import { absolute } from '@modlift/number-theory';
import { expect, test } from 'vitest';
import { realRoots } from '../src';
import { zeros } from './plain';

test('a rational root gives values whose exact form no bigint holds', () => {
  const [above, below] = [2n ** 60_000n + 1n, 2n ** 60_000n];
  const [root] = realRoots([-above, below]);
  const degree = 20_000;
  const power = [...zeros(degree), 1n];
  const multiple = [...zeros(degree), -above, below];
  expect([root.isRootOf(multiple), root.isRootOf(power)]).toEqual([true, false]);
  expect(root.evaluate(multiple, [1n], 50)).toMatchObject({ re: 0n, radius: 0n });
  expect(() => root.evaluate([1n], multiple, 50)).toThrow(/vanishes/);

  // The value exceeds 1/4 by far less than a unit of the ball.
  const { re, radius, exponent } = root.evaluate(power, [4n], 50);
  expect(absolute(re - (1n << BigInt(-2 - exponent)))).toBeLessThanOrEqual(radius);
  expect(radius << 50n).toBeLessThanOrEqual(re);
});
