import type { Coefficients } from '@modlift/univariate';
import type { Algebra, Element } from './algebra';
import { eliminateLast, shapeAlgebra } from './shape';
import type { Workbench } from './workbench';

/** A polynomial, and the two that it is the product of unless it is a leaf. */
interface ProductTree {
  readonly product: Coefficients<number>;
  readonly halves: readonly ProductTree[];
}

function halvesOf(bench: Workbench, factors: readonly Coefficients<number>[]): ProductTree[] {
  const middle = factors.length >> 1;
  return [factors.slice(0, middle), factors.slice(middle)].map((half) => productTree(bench, half));
}

function productTree(bench: Workbench, factors: readonly Coefficients<number>[]): ProductTree {
  if (factors.length === 1) return { product: factors[0], halves: [] };
  const halves = halvesOf(bench, factors);
  return { product: bench.ring.multiply(halves[0].product, halves[1].product), halves };
}

function nodesOf(tree: ProductTree): ProductTree[] {
  return [tree, ...tree.halves.flatMap(nodesOf)];
}

/** By F4. Halving the list keeps all but a few of the runs small. */
function cutByHalves(algebra: Algebra, element: Element, divisors: readonly Coefficients<number>[]): Algebra[] {
  const { bench } = algebra;
  const trees = divisors.length === 1 ? [productTree(bench, divisors)] : halvesOf(bench, divisors);
  const nodes = trees.flatMap(nodesOf);
  const products = nodes.map(({ product }) => product);
  const vectors = algebra.adjoin(element).evaluate(products, algebra.variableCount);
  const vectorOf = new Map(nodes.map((node, index) => [node, vectors[index]]));
  const descend = (above: Algebra, tree: ProductTree): Algebra[] => {
    const below = above.modulo([vectorOf.get(tree) as Uint32Array], algebra);
    return tree.halves.length === 0 ? [below] : tree.halves.flatMap((half) => descend(below, half));
  };
  return trees.flatMap((tree) => descend(algebra, tree));
}

/**
 * The quotient by f(element), for each monic divisor f of the element's characteristic polynomial.
 * If the element generates the algebra, that is F_p[t]/(f), and a change of ordering gives its basis.
 */
export function cut(algebra: Algebra, element: Element, divisors: readonly Coefficients<number>[]): Algebra[] {
  const { bench, variableCount } = algebra;
  if (divisors.length === 0) return [];
  if (divisors.length === 1 && divisors[0].length === algebra.dimension + 1) return [algebra];
  const [host, form] = algebra.linearize(element);
  const found = bench.choose(() => host.isGeneratedBy(form)) ? host.quotient.parametrize(host, form) : undefined;
  if (!found?.generates) return cutByHalves(algebra, element, divisors);
  const coordinates = found.coordinates.slice(0, variableCount).map((h) => Array.from(h));
  return divisors.map((f) => eliminateLast(shapeAlgebra(bench, f, coordinates)));
}

/** f to a positive power. */
export function raise(bench: Workbench, f: Coefficients<number>, exponent: number): Coefficients<number> {
  if (exponent === 1) return f;
  const half = raise(bench, bench.ring.multiply(f, f), exponent >> 1);
  return exponent % 2 === 0 ? half : bench.ring.multiply(half, f);
}

export function productOf(bench: Workbench, factors: readonly Coefficients<number>[]): Coefficients<number> {
  return factors.length === 0 ? [1] : productTree(bench, factors).product;
}
