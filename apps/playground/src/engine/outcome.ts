import type { Adjoint } from '@modlift/curves';
import type { DecomposeOptions, Prime } from '@modlift/decompose';
import { type OutputFormat, outputFormats, type WriteOptions } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Solutions } from '@modlift/solve';
import type { SolveOptions } from 'modlift';
import type { Block, Report } from '../protocol';
import type { Given } from './reading';
import type { Typesetter } from './typeset';

/** An associated prime, with its name in LaTeX. */
export interface NamedPrime<T = unknown> extends Prime<T> {
  readonly name: string;
}

export const named = (prime: Prime<unknown>, index: number): NamedPrime => ({ ...prime, name: `P_{${index + 1}}` });

/** A result, and the ways to present it. */
export interface Outcome {
  readonly title: string;
  readonly ring: PolynomialRing<unknown>;
  readonly facts: string[];
  readonly summary?: string[];
  readonly isCutShort?: boolean;
  readonly verdict: Pick<Report, 'certainty' | 'proof'>;
  readonly formats: readonly OutputFormat[];
  typeset(typesetter: Typesetter): Block[];
  /** The same file as the command line writes. */
  write(format: OutputFormat, options?: WriteOptions): Iterable<string>;
  /** What the figure need not compute again. */
  readonly solutions?: Solutions;
  readonly adjoint?: Adjoint<unknown>;
  /** The generators of a result that the figure draws in place of the input. */
  drawn?(): Given['polynomials'];
  /** The primes that the figure draws in place of the equations, by decreasing dimension. */
  primes?(run: Run): Promise<NamedPrime[]>;
}

export interface OperationOptions extends SolveOptions, Pick<DecomposeOptions<unknown>, 'onPrime'> {
  /** The form's field of this name. */
  readonly find?: string;
  readonly weights?: readonly number[];
}

export type Operation = (system: Given, run: Run, options: OperationOptions) => Promise<Outcome>;

/** msolve's files have no place for a generator of the field, or for parameters. */
export function basisFormats({ field }: PolynomialRing<unknown>): OutputFormat[] {
  return outputFormats.filter((format) => format !== 'msolve' || !(field.generator || field.parameters));
}
