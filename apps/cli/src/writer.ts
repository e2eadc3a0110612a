import { type Facts, type WriteOptions, writeBasis } from '@modlift/formats';
import type { PolynomialRing } from '@modlift/polynomial';
import { printEach } from 'modlift/internal';
import { warn } from './failure';
import { type Flags, libraryOptions } from './options';
import type { Chunks } from './output';

/** Has a writer name flags, and warn on stderr. */
export function writeOptions(flags: Flags): WriteOptions {
  return { onWarning: warn, optionNames: libraryOptions(flags).optionNames };
}

/** The chunks of a reduced basis, in the format that the flags ask for. */
export function basisChunks(
  flags: Flags,
  ring: PolynomialRing<unknown>,
  basis: Parameters<typeof printEach>[0],
  facts: Facts,
): Chunks {
  const { leadingMonomials } = basis;
  return writeBasis(flags.format, ring, printEach(basis), facts, { ...writeOptions(flags), leadingMonomials });
}
