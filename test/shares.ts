import fc from 'fast-check';
import { expect, test } from 'vitest';

/**
 * A property that cannot pass on trivial inputs. Its check returns the traits of the case as booleans, and each trait in
 * `shares` must hold for at least that share of the cases.
 */
export const propertyWithShares =
  (arbitraries, { numRuns = 100, shares }) =>
  (name, check) =>
    test(name, async () => {
      const cases = [];
      const property = fc.asyncProperty(...arbitraries, async (...values) => {
        cases.push(await check(...values));
      });
      await fc.assert(property, { numRuns });
      for (const [trait, least] of Object.entries(shares)) {
        const share = cases.filter((traits) => traits[trait]).length / cases.length;
        expect.soft(share, `the share of cases with the trait ${trait}`).toBeGreaterThanOrEqual(least);
      }
    });
