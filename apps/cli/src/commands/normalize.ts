import { normalize } from '@modlift/curves';
import { writeBasis, writeJson } from '@modlift/formats';
import { InputError } from '@modlift/polynomial';
import type { Command } from 'commander';
import type { NormalizeResult } from 'modlift';
import { certaintyOf, describeNormalization } from 'modlift/internal';
import { setJob } from '../job';
import { addCurveOptions, addSystemArgument, type Flags } from '../options';
import { writeOptions } from '../writer';

/** As comments, so that the file can still be read as the numerator. */
function* writeContributions(contributions: NormalizeResult['contributions'] = []): Generator<string> {
  for (const { prime, numerator, delta } of contributions) {
    yield `\n# local contribution at ${prime.join(', ')}\n# delta: ${delta}\n`;
    for (const u of numerator) yield `#   ${u}\n`;
  }
}

export function configure(command: Command): void {
  addSystemArgument(command, 'equations of an affine curve');
  // The format of msolve has no place for the denominator.
  addCurveOptions(command, ['text', 'json', 'singular', 'latex'])
    .optionsGroup('Normalization:')
    .option('--local', 'also the minimal local contribution of each prime of the singular locus');
  setJob(command, async ({ read, run }, flags: Flags & { readonly local?: boolean }, input: string[]) => {
    if (flags.local && flags.format !== 'text' && flags.format !== 'json') {
      throw new InputError('option', `--local needs the format text or json, got ${flags.format}`);
    }
    const { ring, polynomials } = await read(input, { refusesNumberFields: true });
    const found = await normalize(ring, polynomials, run, flags);
    const { numerator, contributions, ...rest } = describeNormalization(found, ring.format(found.denominator));
    const facts = { ...rest, ...certaintyOf(found) };
    if (flags.format === 'json') return writeJson(ring, { ...facts, numerator: numerator.values(), contributions });
    return [
      ...writeBasis(flags.format, ring, numerator, facts, writeOptions(flags)),
      ...writeContributions(contributions),
    ];
  });
}
