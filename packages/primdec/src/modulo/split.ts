import type { Computation } from '@modlift/modstd/internal';
import { type Algebra, type Element, variableForm } from './algebra';
import { cut, raise } from './cut';
import { eliminantOf, type Method } from './eliminant';
import { randomForm } from './separator';

/** The quotients by a primary ideal and by its radical. */
export interface LocalAlgebra {
  readonly primary: Algebra;
  readonly prime: Algebra;
}

/** A small field may have no linear form that separates, but a random element does its part with a fair chance. */
function candidate(algebra: Algebra, attempt: number): Element {
  const { at, field, variableCount, dimension } = algebra;
  if (attempt === 0) return variableForm(variableCount - 1, variableCount);
  if (attempt <= 2) return randomForm(algebra);
  return algebra.polynomial(Array.from({ length: dimension }, () => field.random(at.random)));
}

/**
 * The local parts of an algebra over a finite field, given its quotient by the radical (Idrees, Pfister, Steidel 2011,
 * Algorithm 3). An irreducible factor of an eliminant cuts out a field exactly if the degrees agree. If they do not,
 * the recursion goes on in that part with a new element. Chance decides only how long it takes.
 */
export function* split(algebra: Algebra, reduced: Algebra, method?: Method, attempt = 0): Computation<LocalAlgebra[]> {
  const { ring } = algebra;
  if (algebra.dimension === 0) return [];
  const element = candidate(reduced, attempt);
  const factors = ring.factor(eliminantOf(...algebra.linearize(element), method));
  const irreducibles = factors.map(({ factor }) => factor);
  const powers = factors.map(({ factor, multiplicity }) => raise(ring, factor, multiplicity));
  const primes = factors.length === 1 ? [reduced] : yield* cut(reduced, element, irreducibles);
  const primaries =
    algebra === reduced ? primes : factors.length === 1 ? [algebra] : yield* cut(algebra, element, powers);
  const parts: LocalAlgebra[] = [];
  for (const [index, prime] of primes.entries()) {
    const primary = primaries[index].dimension === prime.dimension ? prime : primaries[index];
    const isField = prime.dimension === irreducibles[index].length - 1;
    parts.push(...(isField ? [{ primary, prime }] : yield* split(primary, prime, method, attempt + 1)));
  }
  return parts;
}
