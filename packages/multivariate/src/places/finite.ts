import type { Random } from '@modlift/number-theory';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { univariateRingOver } from '@modlift/univariate/internal';
import { type Extension, extensionOf } from './extension';
import type { Attempt } from './place';

/** Extensions are slower, so a field that may be large enough gets several tries. */
const GROUND_ATTEMPTS = 6;

/** The bits of the extension after so many failures. Each size costs a table, so a size is tried more than once. */
const LADDER = [12, 16, 16, 16, 19, 19, 19, 19];

/** A field with enough points for polynomials of this degree: the given one if possible, and larger ones after failures. */
export function roomyExtension(ground: ResidueField, degree: number, failures: number): Extension {
  const least = Math.log2(4 * (degree + 1)) + failures;
  if (failures < GROUND_ATTEMPTS && ground.size >= 2 ** least) return extensionOf(ground, 1);
  return extensionOf(ground, Math.max(least, LADDER[failures] ?? 3 * failures));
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
