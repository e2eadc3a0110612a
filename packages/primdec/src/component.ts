/** A primary ideal and its radical. The quotient by the first has dimension degree × multiplicity. */
export interface Component<Ideal> {
  readonly prime: Ideal;
  readonly primary: Ideal;
  /** The degree of the prime: how many solutions it has over the algebraic closure, unless it is inseparable. */
  readonly degree: number;
  /** The multiplicity of each of those solutions. */
  readonly multiplicity: number;
}

export type Size = Pick<Component<unknown>, 'degree' | 'multiplicity'>;

/** The ideals are the primes, and then the primary ideals that are not prime. A prime stands in for one that is missing. */
export function componentsOf<Ideal>(sizes: readonly Size[], ideals: readonly Ideal[]): Component<Ideal>[] {
  let next = sizes.length;
  return sizes.map(({ degree, multiplicity }, index) => {
    const prime = ideals[index];
    return { prime, primary: (multiplicity > 1 && ideals[next++]) || prime, degree, multiplicity };
  });
}
