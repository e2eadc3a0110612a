import type { Ideal, Poly, Ring } from '@modlift/decompose/internal';
import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import { membersOf } from './ideals';

/**
 * The generators, and then Σ cⁱ·gᵢ for ever other c. A prime that misses a generator holds only finitely many of these.
 * A finite field has too few c, so there they are the powers of the last variable, which must be a parameter.
 */
function* elementsOf(ring: Ring, { basis }: Ideal): Generator<Poly, never> {
  const { field, variables } = ring;
  yield* basis;
  for (let k = 1; ; k++) {
    const c =
      field.characteristic > 0
        ? ring.power(ring.variable(variables.length - 1), k)
        : ring.constant(field.fromRational(rational(BigInt(k))));
    yield basis.reduce((sum, g) => ring.add(ring.multiply(sum, c), g));
  }
}

/**
 * Polynomials of which one vanishes on each family, and none at any of the points. With these as denominators, a system
 * keeps its isolated solutions alone, and their multiplicities.
 */
export async function coversOf(
  ring: Ring,
  families: readonly Ideal[],
  points: readonly Ideal[],
  run: Run,
): Promise<Poly[]> {
  const covers: Poly[] = [];
  async function sparesPoints(f: Poly): Promise<boolean> {
    for (const point of points) if ((await membersOf(ring, point, [f], run)).length > 0) return false;
    return true;
  }
  for (const family of families) {
    if ((await membersOf(ring, family, covers, run)).length > 0) continue;
    const elements = elementsOf(ring, family);
    let cover = elements.next().value;
    while (!(await sparesPoints(cover))) cover = elements.next().value;
    covers.push(cover);
  }
  return covers;
}
