import type { DecomposeOptions } from '@modlift/decompose';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Method, methods } from '@modlift/primdec';
import type { Command } from 'commander';
import { type DecompositionFormat, decompositionFormats, type Listing, writeListing } from 'modlift/internal';
import { keepPrimes } from './found-primes';
import { setJob } from './job';
import { addDegreeOption, addSystemArgument, addSystemOptions, degreeLimit, type Flags } from './options';
import { writeOptions } from './writer';

type Work = (
  ring: PolynomialRing<unknown>,
  generators: readonly Polynomial<unknown>[],
  options: DecomposeOptions<unknown>,
) => Promise<Listing>;

/** What `primes` and `decompose` have in common. */
export function configureDecomposition(command: Command, work: Work): void {
  addSystemOptions(addSystemArgument(command), decompositionFormats);
  addDegreeOption(command).addOption(
    command
      .createOption('--method <method>', 'in dimension 0, the way to the eliminant (default: a faster one)')
      .choices(methods),
  );
  setJob(command, async (job, flags: Flags & { format: DecompositionFormat; method?: Method }, input: string[]) => {
    const { format, method } = flags;
    const { ring, polynomials } = await job.read(input);
    return writeListing(
      format,
      ring,
      await work(ring, polynomials, { ...job.run, ...degreeLimit(flags), method, onPrime: keepPrimes(job) }),
      writeOptions(flags),
    );
  });
}
