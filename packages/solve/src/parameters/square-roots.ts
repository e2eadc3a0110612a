import type { Run } from '@modlift/modular';
import { multiply } from '@modlift/multivariate/internal';
import { monomialDegree, type PolynomialRing, substitute, totalDegree } from '@modlift/polynomial';
import {
  clearDenominators,
  eliminantOf,
  type Ground,
  groundRing,
  type Ideal,
  insertVariables,
  overFractions,
  type Parametric,
  type Part,
  relationsAmong,
  splittingsOf,
} from '@modlift/primdec/internal';
import type { Assumptions } from './assumptions';
import { type Branch, lowestTerms, type Names, rootNames, valuesIn } from './branch';
import { normOf, reduceByRoots, splitSquare, withoutRoots } from './radicands';

interface SquareRoot {
  /** The root, as an element of the residue field. */
  readonly element: Parametric;
  /** A polynomial in the earlier roots and the parameters. */
  readonly radicand: Ground;
  /** Where this polynomial in the parameters does not vanish, the sign of the root shows in some coordinate. */
  readonly witness: Ground;
}

/** Successive quadratic extensions within the residue field of a prime. */
interface Tower {
  readonly prime: Ideal;
  /** k[w, t], with a variable w for each root that the whole field would take. */
  readonly ring: PolynomialRing<unknown>;
  readonly height: number;
  readonly roots: SquareRoot[];
}

function isPowerOfTwo(n: number): boolean {
  return (n & (n - 1)) === 0;
}

/** The relations of some elements and the roots. Each of them outweighs the product of all roots below it. */
function relationsOver({ prime, roots }: Tower, elements: readonly Parametric[], run: Run): Promise<Parametric[]> {
  const weights = [...elements.map(() => 2 ** roots.length), ...roots.map((_, index) => 2 ** index)];
  return relationsAmong(prime, [...elements, ...roots.map(({ element }) => element)], weights, run);
}

/** If a·x² + b·x + c = 0 is the equation of x over the tower, and b² − 4ac = s²·Δ, the root (2a·x + b)/s of Δ. */
async function squareRootFrom(tower: Tower, x: Parametric, run: Run): Promise<SquareRoot | undefined> {
  const { prime, ring, height, roots } = tower;
  const relations = roots.length === 0 ? [await eliminantOf(prime, x, run)] : await relationsOver(tower, [x], run);
  const equation = relations.find(([{ monomial }]) => monomial[0] === 2);
  if (!equation) return undefined;
  const { field } = prime;
  const terms = insertVariables(clearDenominators(field, equation).numerator, 1 + roots.length, height - roots.length);
  const [c, b, a] = [0, 1, 2].map((power) =>
    ring.fromTerms(
      terms.flatMap((term) => (term.monomial[0] === power ? { ...term, monomial: term.monomial.slice(1) } : [])),
    ),
  );
  const twice = (f: Ground): Ground => ring.add(f, f);
  const discriminant = ring.subtract(multiply(ring, b, b), multiply(ring, twice(a), twice(c)));
  const radicands = roots.map(({ radicand }) => radicand);
  const { root, radicand } = await splitSquare(ring, reduceByRoots(ring, discriminant, radicands), height, run);
  const [s, slope] = [root, twice(a)].map((f) => withoutRoots(f, height));
  const images = Array.from({ length: height }, (_, index) => roots[index]?.element ?? []);
  const shift = substitute(prime.ring, overFractions(field, b, height), images);
  const element = prime.ring.add(prime.ring.scale(x, field.fraction(slope)), shift);
  return {
    element: prime.ring.scale(element, field.invert(field.fraction(s))),
    radicand,
    witness: field.fraction(s, slope).numerator,
  };
}

/** The root with the simplest radicand that one of these elements gives. */
async function nextRoot(tower: Tower, elements: readonly Parametric[], run: Run): Promise<SquareRoot | undefined> {
  const found: SquareRoot[] = [];
  for (const x of elements) {
    const root = await squareRootFrom(tower, x, run);
    // A quadratic field has only one radicand.
    if (root && tower.height === 1) return root;
    if (root) found.push(root);
  }
  const isNested = ({ radicand }: SquareRoot): number =>
    Math.sign(monomialDegree(radicand[0].monomial.slice(0, tower.height)));
  const degree = ({ radicand }: SquareRoot): number => totalDegree(radicand);
  return found.sort(
    (a, b) => isNested(a) - isNested(b) || degree(a) - degree(b) || a.radicand.length - b.radicand.length,
  )[0];
}

/** The residue field as a tower, if at each step an unknown or its square is quadratic. */
async function towerOf(prime: Ideal, names: Names, run: Run): Promise<Tower | undefined> {
  const { field, ring, degree } = prime;
  if (!isPowerOfTwo(degree) || (degree > 1 && field.characteristic === 2)) return undefined;
  // The images of a tower are towers.
  for await (const degrees of degree > 2 ? splittingsOf(prime, run) : [])
    if (!degrees.every(isPowerOfTwo)) return undefined;
  const height = Math.log2(degree);
  const tower: Tower = { prime, ring: groundRing(field, rootNames(prime, names, 'w', height)), height, roots: [] };
  const unknowns = ring.variables.map((_, index) => ring.variable(index)).slice(names.auxiliary);
  // In degree 2, the basis has the equation of the last unknown that is not rational.
  if (height === 1) unknowns.reverse();
  const squares = unknowns.map((x) => ring.multiply(x, x));
  while (tower.roots.length < height) {
    const root = (await nextRoot(tower, unknowns, run)) ?? (await nextRoot(tower, squares, run));
    if (!root) return undefined;
    tower.roots.push(root);
  }
  return tower;
}

/** The coefficient of one root in a value, if the rest of the value has only earlier roots. */
function coefficientOfRoot(value: Parametric, root: number): Ground[] {
  const late = value.filter(({ monomial }) => monomial.slice(root).some(Boolean));
  const isAlone = late.length === 1 && monomialDegree(late[0].monomial) === 1 && late[0].monomial[root] === 1;
  return isAlone ? [late[0].coefficient.numerator] : [];
}

/**
 * The solutions of a prime in rational functions and square roots, if it has such. Assumes that they are defined and
 * distinct: no radicand vanishes, and two choices of signs differ in a coordinate by the first root in which they differ.
 */
export async function branchInSquareRoots(
  { prime, primary }: Part,
  names: Names,
  assumptions: Assumptions,
  run: Run,
): Promise<Branch | undefined> {
  const tower = await towerOf(prime, names, run);
  if (!tower) return undefined;
  const { ring, height, roots } = tower;
  const variables = prime.ring.variables.map((_, index) => prime.ring.variable(index));
  const relations = height === 0 ? prime.basis.polynomials() : await relationsOver(tower, variables, run);
  const values = valuesIn(prime, relations, variables.length);
  const quotients = values.map((value) => clearDenominators(prime.field, value));
  const radicands = roots.map(({ radicand }) => radicand);
  for (const { denominator } of quotients) await assumptions.assumeNonzero(denominator);
  for (const [index, { radicand, witness }] of roots.entries()) {
    await assumptions.assumeNonzero(withoutRoots(normOf(ring, radicand, radicands), height));
    await assumptions.exclude([witness, ...values.flatMap((value) => coefficientOfRoot(value, index))]);
  }
  return {
    ring,
    radicands,
    values: quotients
      .slice(names.auxiliary)
      .map(({ numerator, denominator }) =>
        lowestTerms(ring, ring.fromTerms(numerator), insertVariables(denominator, 0, height)),
      ),
    count: prime.degree,
    multiplicity: primary.degree / prime.degree,
  };
}
