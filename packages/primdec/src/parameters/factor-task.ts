import type { Run, Task } from '@modlift/modular';
import { type Factorization, factorPolynomial } from '@modlift/multivariate';
import type { Modulus } from '@modlift/number-theory/internal';
import { type Field, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { fieldModulo, modulusOf } from '@modlift/polynomial/internal';

/** A ring over Q or a finite field, as plain data. */
export interface PlainRing {
  readonly modulus: Modulus | undefined;
  readonly variables: readonly string[];
  readonly ordering: string;
}

export function plainRing({ field, variables, ordering }: PolynomialRing<unknown>): PlainRing {
  return { modulus: modulusOf(field), variables, ordering: ordering.name };
}

export function ringFrom({ modulus, variables, ordering }: PlainRing): PolynomialRing<unknown> {
  const field: Field<unknown> = modulus === undefined ? rationals : fieldModulo(modulus);
  return new PolynomialRing(field, variables, ordering);
}

export const groundFactorTask: Task<PlainRing, Polynomial<unknown>, Factorization<unknown>> = {
  name: 'primdec/factor-with-parameters',
  run: (ring, f, poll) => factorPolynomial(ringFrom(ring), f, { poll }),
};

/** The irreducible factors of a nonzero polynomial over the ground field, found where a signal can stop the work. */
export function factorOverGround(
  ring: PolynomialRing<unknown>,
  f: Polynomial<unknown>,
  run: Run,
): Promise<Factorization<unknown>> {
  return run.execute('factor', groundFactorTask, plainRing(ring), f);
}
