import {
  InputError,
  type Monomial,
  matrixOrdering,
  type Ordering,
  type Polynomial,
  PolynomialRing,
} from '@modlift/polynomial';

/** @throws InputError unless the ring's ordering is global. */
export function requireGlobal<T>({ ordering }: PolynomialRing<T>, task: string): void {
  if (ordering.kind === 'global') return;
  const reason = `${task} needs a global ordering such as dp, and ${ordering.name} is ${ordering.kind}`;
  throw new InputError('unsupported', reason);
}

/** The same variables in another ordering. */
export function reordered<T>(ring: PolynomialRing<T>, ordering: string | Ordering): PolynomialRing<T> {
  return new PolynomialRing(ring.field, ring.variables, ordering);
}

/**
 * A ring with auxiliary variables before those of `target`. Its ordering compares the degree in each block of these in turn,
 * then follows `target`, and only then tells the variables of a block apart.
 */
export function withAuxiliaries<T>(target: PolynomialRing<T>, blocks: readonly number[]): PolynomialRing<T> {
  const owners = blocks.flatMap((size, block) => new Array<number>(size).fill(block));
  const zeros = target.variables.map(() => 0);
  const matrix = [
    ...blocks.map((_, block) => [...owners.map((owner) => (owner === block ? 1 : 0)), ...zeros]),
    ...target.ordering.matrix.map((row) => [...owners.map(() => 0), ...row]),
    ...owners.map((_, i) => [...owners.map((_, j) => (i + j === owners.length - 1 ? -1 : 0)), ...zeros]),
  ];
  const names = [...owners, ...zeros].map((_, index) => `v${index}`);
  return new PolynomialRing(target.field, names, matrixOrdering(matrix));
}

/** f in another ring over the same field, with its monomials rewritten. */
export function mapMonomials<T>(
  target: PolynomialRing<T>,
  f: Polynomial<T>,
  rewrite: (monomial: Monomial) => Monomial,
): Polynomial<T> {
  return target.fromTerms(f.map(({ coefficient, monomial }) => ({ coefficient, monomial: rewrite(monomial) })));
}

/** The exponents of a product of auxiliary variables, given by their indexes. */
export function auxiliaryMonomial(count: number, ...factors: readonly number[]): Monomial {
  return Array.from({ length: count }, (_, index) => factors.filter((factor) => factor === index).length);
}
