import { associatedPrimes } from '@modlift/primdec';
import type { Command } from 'commander';
import { formatEach } from 'modlift/internal';
import { configureDecomposition } from '../decomposition';

export function configure(command: Command): void {
  configureDecomposition(command, async (ring, generators, options) => {
    const { primes, ...verdict } = await associatedPrimes(ring, generators, options);
    return {
      verdict,
      json: { primes: primes.map(({ basis, degree }) => ({ basis: formatEach(basis), degree })) },
      ideals: primes.map(({ basis, degree }, index) => ({
        letter: 'P',
        number: index + 1,
        note: `degree ${degree}`,
        polynomials: formatEach(basis),
        leadingMonomials: basis.leadingMonomials,
      })),
    };
  });
}
