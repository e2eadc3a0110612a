import { type NamedIdeal, writeIdeals, writeJson } from '@modlift/formats';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type DecompositionOptions, type Method, methods, type Verdict } from '@modlift/primdec';
import type { Command } from 'commander';
import { certaintyOf } from 'modlift/ideals';
import { runJob } from './job';
import { addSystemOptions, type Flags } from './options';

const formats = ['text', 'json', 'singular', 'latex'] as const;

type Work = (
  ring: PolynomialRing<unknown>,
  generators: readonly Polynomial<unknown>[],
  options: DecompositionOptions,
) => Promise<{
  readonly verdict: Verdict;
  /** The result under its JSON key, and as a list of ideals. Only one of them is read. */
  readonly json: Record<string, readonly unknown[]>;
  readonly ideals: readonly NamedIdeal[];
}>;

/** What `primes` and `decompose` have in common. */
export function configureDecomposition(command: Command, work: Work): void {
  addSystemOptions(command.argument('<file>', 'the system, or - for stdin'), formats);
  command.addOption(
    command.createOption('--method <method>', 'the way to the eliminant (default: a faster one)').choices(methods),
  );
  command.action((file: string, flags: Flags & { format: (typeof formats)[number]; method?: Method }) =>
    runJob(flags, async ({ read, run }) => {
      const { format, method } = flags;
      const { ring, polynomials } = await read(file);
      // A format that cannot express the ring is refused before the work, not after it.
      if (format !== 'json') writeIdeals(format, ring, [], '');
      const { verdict, json, ideals } = await work(ring, polynomials, { ...run, method });
      if (format === 'json') return writeJson(ring, { ...certaintyOf(verdict), ...json });
      const counts = Object.entries(json).map(([key, { length }]) => [key, length]);
      const facts = [...counts, ...Object.entries(certaintyOf(verdict))];
      return writeIdeals(format, ring, ideals, facts.map((fact) => fact.join(': ')).join(', '));
    }),
  );
}
