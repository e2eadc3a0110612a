import type { LazyPolynomials } from '@modlift/modstd';
import type { Component as FiniteComponent } from '@modlift/primdec';

/** An associated prime. */
export interface Prime<T> {
  readonly basis: LazyPolynomials<T>;
  readonly dimension: number;
  /** The number of points in which a general linear space of the complementary dimension meets its zeros. */
  readonly degree: number;
  /** Whether its zeros lie inside those of another associated prime. */
  readonly embedded: boolean;
}

/** A primary ideal and its radical. An embedded one is not unique, and neither is its multiplicity. */
export interface Component<Ideal> extends FiniteComponent<Ideal>, Pick<Prime<unknown>, 'dimension' | 'embedded'> {}
