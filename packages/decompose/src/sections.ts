// Most complete intersections are prime already, which a few linear sections over finite fields show.
import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Polynomial, PolynomialRing, substitute, totalDegree } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { auxiliaryNames, degreesLeftBy, splittingOf, withInverses } from '@modlift/primdec/internal';
import type { Poly, Ring } from './cells/cell';
import { type Ideal, imagesOf } from './ideal';
import { saturateInStages } from './saturation';

/** About five sections show that an ideal is prime. The search ends when so many in a row have ruled out no degree. */
const IDLE_SECTIONS = 5;

/** The cost of a section grows with the cube of its degree, which this bounds. */
const MOST_BEZOUT = 300;
/** The inverses of the divisors multiply that cost. This bounds the product of the Bézout number and their degrees' sum. */
const MOST_WITH_DIVISORS = 1000;
/** Its equations are dense, and may have this many terms. */
const MOST_TERMS = 500;

/** The degrees of the orbits of points where the generators, and no divisor, vanish on a random linear space of the opposite dimension. */
function sectionOf(
  whole: Ring,
  generators: readonly Poly[],
  divisors: readonly Poly[],
  run: Run,
): Promise<number[] | undefined> {
  const { ring, images } = imagesOf(whole, [...generators, ...divisors], run);
  const space = new PolynomialRing(ring.field, auxiliaryNames(generators.length));
  const scalar = (): unknown => ring.field.fromRational(rational(BigInt(run.random.uint32())));
  const degrees = generators.map(degreesOf);
  const forms = ring.variables.map((_, index) => {
    const directions = degrees.some((own) => own[index] > 0) ? [...space.variables.keys()] : [];
    return directions.reduce(
      (sum: Poly, i) => space.add(sum, space.scale(space.variable(i), scalar())),
      space.constant(scalar()),
    );
  });
  const restricted = images.map((f) => substitute(space, f, forms));
  const given = restricted.slice(0, generators.length).filter((f) => f.length > 0);
  const { larger, equations } = withInverses(space, given, restricted.slice(generators.length));
  return splittingOf(larger as PolynomialRing<Residue>, equations as Polynomial<Residue>[], run);
}

/** The number of points of a general section, if no proper component can have a share of them in every section. */
async function irreducibleDegree(
  ring: Ring,
  generators: readonly Poly[],
  divisors: readonly Poly[],
  run: Run,
): Promise<number | undefined> {
  let [degree, possible]: [number, number[] | undefined] = [0, undefined];
  for (let idle = 0; idle < IDLE_SECTIONS; idle++) {
    const splitting = (await sectionOf(ring, generators, divisors, run)) ?? [];
    const total = splitting.reduce((sum, size) => sum + size, 0);
    // Only in a small field is a random section ever special.
    if (total === 0 && !(ring.field.characteristic > 0 && ring.field.characteristic < 2 ** 10)) return undefined;
    if (total === 0 || total < degree) continue;
    const left = degreesLeftBy(splitting, total === degree ? possible : undefined);
    if (left.length === 0) return total;
    if (total > degree || left.length !== possible?.length) idle = -1;
    [degree, possible] = [total, left];
  }
  return undefined;
}

/**
 * The saturation of the generators by the divisors, if sections show it to be prime. With the codimension of their number
 * it is unmixed. A section with as many simple points as its degree gives each component that many of them as its own
 * degree, in whole orbits. Over Q the points lift, by Hensel's lemma.
 */
export async function primeBySections(
  ring: Ring,
  generators: readonly Poly[],
  divisors: readonly Poly[],
  run: Run,
): Promise<Ideal | undefined> {
  const occurring = ring.variables.filter((_, i) => generators.some((f) => f.some(({ monomial }) => monomial[i] > 0)));
  const bezout = generators.reduce((product, f) => product * totalDegree(f), 1);
  if (generators.length >= occurring.length || bezout > MOST_BEZOUT) return undefined;
  if (bezout * divisors.reduce((sum, h) => sum + totalDegree(h), 0) > MOST_WITH_DIVISORS) return undefined;
  const highest = [...generators, ...divisors].reduce((most, f) => Math.max(most, totalDegree(f)), 0);
  if (generators.reduce((terms, _, i) => (terms * (highest + i + 1)) / (i + 1), 1) > MOST_TERMS) return undefined;
  const degree = await irreducibleDegree(ring, generators, divisors, run);
  if (degree === undefined) return undefined;
  const ideal = await saturateInStages(ring, [{ generators, divisors }], run);
  return ideal.degree === BigInt(degree) && ideal.dimension === ring.variables.length - generators.length
    ? ideal
    : undefined;
}
