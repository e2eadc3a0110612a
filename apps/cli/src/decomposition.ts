import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type DecompositionOptions, type Method, methods } from '@modlift/primdec';
import type { Command } from 'commander';
import { type DecompositionFormat, decompositionFormats, type Listing, writeListing } from 'modlift/internal';
import { setJob } from './job';
import { addDegreeOption, addSystemOptions, degreeLimit, type Flags } from './options';
import { writeOptions } from './writer';

type Work = (
  ring: PolynomialRing<unknown>,
  generators: readonly Polynomial<unknown>[],
  options: DecompositionOptions,
) => Promise<Listing>;

/** What `primes` and `decompose` have in common. */
export function configureDecomposition(command: Command, work: Work): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), decompositionFormats);
  addDegreeOption(command).addOption(
    command.createOption('--method <method>', 'the way to the eliminant (default: a faster one)').choices(methods),
  );
  setJob(
    command,
    async ({ read, run }, flags: Flags & { format: DecompositionFormat; method?: Method }, file: string) => {
      const { format, method } = flags;
      const { ring, polynomials } = await read(file);
      return writeListing(
        format,
        ring,
        await work(ring, polynomials, { ...run, ...degreeLimit(flags), method }),
        writeOptions(flags),
      );
    },
  );
}
