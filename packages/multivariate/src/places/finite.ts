import type { Random } from '@modlift/number-theory';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { univariateRingOver } from '@modlift/univariate/internal';
import { type Extension, extensionOf } from './extension';
import type { Attempt } from './place';

/** Extensions are slower, so a field that may be large enough gets several tries. */
const GROUND_ATTEMPTS = 6;
const LEAST_EXTENSION_BITS = 12;

/** A field with enough points for polynomials of this degree: the given one if possible, and larger ones after failures. */
export function roomyExtension(ground: ResidueField, degree: number, failures: number): Extension {
  const bits = Math.log2(4 * (degree + 1)) + failures;
  // Past 2^40 elements, bad luck is never the field's fault.
  if (ground.size >= 2 ** (failures < GROUND_ATTEMPTS ? bits : 40)) {
    return { field: ground, embed: (a) => a, restrict: (a) => a };
  }
  return extensionOf(ground, Math.max(LEAST_EXTENSION_BITS + failures, bits + failures));
}

/** Images are computed in the extension, and are the result if they lie in the ground field. */
export function finiteAttempt(
  { field, embed, restrict }: Extension,
  random: Random,
  poll: () => void,
): Attempt<Residue> {
  const place = { field, univariate: univariateRingOver(field, poll), random, poll, reduce: embed };
  return {
    place,
    preimages(imagesAt) {
      const divisors = imagesAt(place)?.map((f) =>
        f.map(({ coefficient, monomial }) => ({ coefficient: restrict(coefficient), monomial })),
      );
      return divisors?.every((f) => f.every(({ coefficient }) => coefficient))
        ? [divisors as Polynomial<Residue>[]]
        : [];
    },
  };
}
