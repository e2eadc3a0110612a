import { associatedPrimes, minimalPrimes } from '@modlift/decompose';
import type { Command } from 'commander';
import { listPrimes } from 'modlift/internal';
import { configureDecomposition } from '../decomposition';

export function configure(command: Command): void {
  command.option('--minimal', 'only the minimal primes, which are the irreducible components');
  configureDecomposition(command, async (ring, generators, options) => {
    const find = command.opts<{ minimal?: true }>().minimal ? minimalPrimes : associatedPrimes;
    return listPrimes(await find(ring, generators, options));
  });
}
