import type { Computation } from '@modlift/modstd/internal';
import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import type { Algebra, Element } from './algebra';
import { eliminateLast, shapeAlgebra } from './shape';

/** A polynomial, and the two that it is the product of unless it is a leaf. */
interface ProductTree<R> {
  readonly product: Coefficients<R>;
  readonly halves: readonly ProductTree<R>[];
}

function halvesOf<R extends Residue>(ring: UnivariateRing<R>, factors: readonly Coefficients<R>[]): ProductTree<R>[] {
  const middle = factors.length >> 1;
  return [factors.slice(0, middle), factors.slice(middle)].map((half) => productTree(ring, half));
}

function productTree<R extends Residue>(ring: UnivariateRing<R>, factors: readonly Coefficients<R>[]): ProductTree<R> {
  if (factors.length === 1) return { product: factors[0], halves: [] };
  const halves = halvesOf(ring, factors);
  return { product: ring.multiply(halves[0].product, halves[1].product), halves };
}

function nodesOf<R extends Residue>(tree: ProductTree<R>): ProductTree<R>[] {
  return [tree, ...tree.halves.flatMap(nodesOf)];
}

/** By F4. Halving the list keeps all but a few of the runs small. */
function* cutByHalves<R extends Residue>(
  algebra: Algebra<R>,
  element: Element,
  divisors: readonly Coefficients<R>[],
): Computation<Algebra<R>[]> {
  const { ring } = algebra;
  const trees = divisors.length === 1 ? [productTree(ring, divisors)] : halvesOf(ring, divisors);
  const nodes = trees.flatMap(nodesOf);
  const products = nodes.map(({ product }) => product);
  const vectors = algebra.adjoin(element).evaluate(products, algebra.variableCount);
  const vectorOf = new Map(nodes.map((node, index) => [node, vectors[index]]));
  const leaves: Algebra<R>[] = [];
  function* descend(above: Algebra<R>, tree: ProductTree<R>): Computation<void> {
    const below = yield* above.modulo([vectorOf.get(tree) as Vector<R>], algebra);
    if (tree.halves.length === 0) leaves.push(below);
    for (const half of tree.halves) yield* descend(below, half);
  }
  for (const tree of trees) yield* descend(algebra, tree);
  return leaves;
}

/**
 * The quotient by f(element), for each monic divisor f of the element's characteristic polynomial.
 * If the element generates the algebra, that is K[t]/(f), and a change of ordering gives its basis.
 */
export function* cut<R extends Residue>(
  algebra: Algebra<R>,
  element: Element,
  divisors: readonly Coefficients<R>[],
): Computation<Algebra<R>[]> {
  const { at, variableCount } = algebra;
  if (divisors.length === 0) return [];
  if (divisors.length === 1 && divisors[0].length === algebra.dimension + 1) return [algebra];
  const [host, form] = algebra.linearize(element);
  const found = at.choose(() => host.isGeneratedBy(form)) ? host.parametrize(form) : undefined;
  if (!found?.generates) return yield* cutByHalves(algebra, element, divisors);
  const coordinates = found.coordinates.slice(0, variableCount).map((h) => Array.from(h));
  return divisors.map((f) => eliminateLast(shapeAlgebra(at, f, coordinates)));
}

/** f to a positive power. */
export function raise<R extends Residue>(
  ring: UnivariateRing<R>,
  f: Coefficients<R>,
  exponent: number,
): Coefficients<R> {
  if (exponent === 1) return f;
  const half = raise(ring, ring.multiply(f, f), exponent >> 1);
  return exponent % 2 === 0 ? half : ring.multiply(half, f);
}

export function productOf<R extends Residue>(
  ring: UnivariateRing<R>,
  factors: readonly Coefficients<R>[],
): Coefficients<R> {
  return factors.length === 0 ? ring.from([1]) : productTree(ring, factors).product;
}
