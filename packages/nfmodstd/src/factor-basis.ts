import { computeBasis, Pipeline, replayStages, type Stage } from '@modlift/modstd';
import type { PrimeContext } from '@modlift/modular';
import { parseOrdering, type Support } from '@modlift/polynomial';
import { AdjoinedSteps, adjoinResidues, scatter } from './adjoined-steps';
import type { NumberFieldSystem } from './system';

/** The generators over one field F_p[t]/f_i. */
export interface FactorIdeal {
  readonly prime: number;
  readonly factor: readonly number[];
  /** As many residues a term as the factor's degree. */
  readonly values: Uint32Array;
}

/** The basis over one field F_p[t]/f_i. */
export interface FactorBasis {
  readonly support: Support;
  /** As many residues a term as the factor's degree. */
  readonly values: Uint32Array;
  readonly degreeFell: boolean;
}

/** How a basis was found, for every other factor of the same degree modulo any prime. Plain data. */
export interface FactorTrace extends Omit<FactorBasis, 'values'> {
  readonly degree: number;
  readonly stages: readonly Stage[];
  /** Where the last stage's residues go among the values. For linear factors they are the values. */
  readonly places?: Int32Array;
}

/**
 * The basis from scratch (Boku, Decker, Fieker, Steenpass 2015, Algorithm 2, lines 7 and 8), and a trace if asked.
 * Modulo a linear factor the field is F_p, and needs no variable t.
 */
export function factorBasis(
  { support, ordering }: Pick<NumberFieldSystem, 'support' | 'ordering'>,
  { prime, factor, values }: FactorIdeal,
  context: PrimeContext,
  { learns = false } = {},
): { basis: FactorBasis; trace?: FactorTrace } {
  const stages = learns ? [] : undefined;
  const generators = { support, residues: values };
  const adjoined = factor.length > 2 ? new AdjoinedSteps(generators, factor, prime, context, stages) : undefined;
  const steps = adjoined ?? new Pipeline(generators, prime, context, stages);
  computeBasis(steps, parseOrdering(ordering, support.variableCount));
  const shape = { support: steps.support, degreeFell: steps.degreeFell };
  return {
    basis: { ...shape, values: adjoined?.values ?? steps.residues },
    trace: stages && { ...shape, degree: factor.length - 1, stages, places: adjoined?.places },
  };
}

/** The bases for factors of the trace's degree, each in a lane of its own. Undefined marks one that does not fit. */
export function replayFactors(
  { degree, stages, places, support, degreeFell }: FactorTrace,
  ideals: readonly FactorIdeal[],
  poll: () => void,
): (FactorBasis | undefined)[] {
  const primes = ideals.map(({ prime }) => prime);
  const generators = ideals.map(({ factor, values }) => (places ? adjoinResidues(factor, values) : values));
  return replayStages(stages, primes, generators, poll).map((residues) => {
    if (!residues) return undefined;
    const length = support.monomials.length * degree;
    return { support, degreeFell, values: places ? scatter(residues, places, length) : residues };
  });
}
