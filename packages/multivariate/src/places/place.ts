import type { Random } from '@modlift/number-theory';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import type { UnivariateRing } from '@modlift/univariate';

/** A finite field in which images are computed. */
export interface ImageField {
  readonly field: ResidueField;
  readonly univariate: UnivariateRing<Residue>;
  readonly random: Random;
  readonly poll: () => void;
}

/** A homomorphism from the coefficients, or from a local subring of them, to a finite field. */
export interface Place<T> extends ImageField {
  /** Undefined outside the subring. */
  reduce(coefficient: T): Residue | undefined;
}

/** Monic polynomials at a place, or undefined if it was unlucky. */
export type ImagesAt<T> = (place: Place<T>) => Polynomial<Residue>[] | undefined;

/** One try at a computation by images: where to go, and the way back. Later tries are less likely to be unlucky. */
export interface Attempt<T> {
  readonly place: Place<T>;
  /**
   * Guesses, up to constants, at the divisors of `multiple` that have these images. `place` is the first to be asked.
   * The guesses end when the attempt has failed.
   */
  preimages(imagesAt: ImagesAt<T>, multiple: Polynomial<T>): Iterable<Polynomial<T>[]>;
}

/** The images of the coefficients, one for each term, if all have one. */
export function reduceCoefficients<T>(place: Place<T>, f: Polynomial<T>): Residue[] | undefined {
  const residues: Residue[] = [];
  for (const { coefficient } of f) {
    const residue = place.reduce(coefficient);
    if (residue === undefined) return undefined;
    residues.push(residue);
  }
  return residues;
}

export function randomUnit({ field, random }: ImageField): Residue {
  for (;;) {
    const element = field.random(random);
    if (element) return element;
  }
}
