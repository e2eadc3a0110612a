import { divideExactly, factorPolynomial } from '@modlift/multivariate';
import { multiply, sumOfProducts } from '@modlift/multivariate/internal';
import type { Term } from '@modlift/polynomial';
import type { Cell, Poly, Ring } from './cell';

/** The coefficients of 1, x, x², … in a polynomial. */
export function coefficientsIn(f: Poly, variable: number): Poly[] {
  const coefficients: Term<unknown>[][] = [];
  for (const term of f) {
    const power = term.monomial[variable];
    while (coefficients.length <= power) coefficients.push([]);
    coefficients[power].push(
      power ? { coefficient: term.coefficient, monomial: term.monomial.with(variable, 0) } : term,
    );
  }
  return coefficients;
}

/** Makes smaller cells from a cell. Undefined stands for one that holds no component. */
export class CellEditor {
  constructor(
    readonly ring: Ring,
    readonly poll: () => void,
  ) {}

  has(list: readonly Poly[], f: Poly): boolean {
    return list.some((g) => g === f || this.ring.equals(f, g));
  }

  /** The irreducible factors of a nonzero polynomial, but for some that are known. */
  factorsOf(f: Poly, known: readonly Poly[] = []): Poly[] {
    const { ring, poll } = this;
    let rest = f;
    for (const g of known) {
      for (let next = divideExactly(ring, rest, g); next; next = divideExactly(ring, rest, g)) rest = next;
    }
    poll();
    return rest[0].monomial.some(Boolean)
      ? factorPolynomial(ring, rest, { poll }).factors.map(({ factor }) => factor)
      : [];
  }

  withEquations(cell: Cell, polynomials: readonly Poly[]): Cell | undefined {
    const added = polynomials.filter((f) => f.length > 0).map((f) => this.factorsOf(f, cell.nonzero));
    return this.withFactored(cell, [...cell.equations, ...added]);
  }

  /** The cell with these equations in place of its own. One that is a multiple of another is left out. */
  withFactored(cell: Cell, all: readonly (readonly Poly[])[]): Cell | undefined {
    const equations: (readonly Poly[])[] = [];
    for (const factors of all.toSorted((a, b) => a.length - b.length)) {
      if (factors.length === 0) return undefined;
      if (!equations.some((other) => other.every((f) => this.has(factors, f)))) equations.push(factors);
    }
    // By Krull's principal ideal theorem, each equation costs a component one dimension at most.
    const free = this.ring.variables.length - cell.solved.length;
    const least = Math.max(cell.least, free - equations.length);
    const hasHypersurface = equations[0]?.some((f) => equations.every((factors) => this.has(factors, f)));
    const most = Math.min(cell.most, free - (equations.length === 0 ? 0 : hasHypersurface ? 1 : 2));
    return least > most ? undefined : { ...cell, equations, least, most, isTested: false };
  }

  /** The cell without the zeros of some irreducible polynomials. */
  withNonzero(cell: Cell, irreducibles: readonly Poly[]): Cell | undefined {
    const nonzero = [...cell.nonzero];
    for (const f of irreducibles) if (!this.has(nonzero, f)) nonzero.push(f);
    const equations = cell.equations.map((factors) => factors.filter((f) => !this.has(irreducibles, f)));
    return this.withFactored({ ...cell, nonzero }, equations);
  }

  /** Disjoint cells that cover the zeros of a product of irreducibles. */
  onEachFactor(cell: Cell, factors: readonly Poly[]): (Cell | undefined)[] {
    return factors.map((factor, index) => {
      const apart = this.withNonzero(cell, factors.slice(0, index));
      return apart && this.withFactored(apart, [[factor], ...apart.equations]);
    });
  }

  /** Puts −b/a for x, by an equation a·x + b of the cell in which a is not zero. */
  solve(cell: Cell, equation: Poly, variable: number): Cell | undefined {
    const { ring, poll } = this;
    const [b = [], a] = coefficientsIn(equation, variable);
    const minusB = ring.negate(b);
    const powersOfA = [ring.constant(ring.field.one)];
    const has = (f: Poly): boolean => f.some(({ monomial }) => monomial[variable] > 0);
    function substituted(f: Poly): Poly {
      return coefficientsIn(f, variable).reduceRight((sum, coefficient, power, all) => {
        powersOfA[all.length - 1 - power] ??= multiply(ring, powersOfA[all.length - 2 - power], a, { poll });
        const pairs = [[sum, minusB] as const, [coefficient, powersOfA[all.length - 1 - power]] as const];
        return sumOfProducts(ring, pairs, { poll });
      });
    }

    const nonzero = cell.nonzero.filter((f) => !has(f));
    for (const image of cell.nonzero.filter(has).map(substituted)) {
      if (image.length === 0) return undefined;
      nonzero.push(...this.factorsOf(image, nonzero));
    }
    const equations: Poly[][] = [];
    for (const factors of cell.equations) {
      const images = factors.filter(has).map((f) => (f === equation ? [] : substituted(f)));
      if (images.some((image) => image.length === 0)) continue;
      const own = factors.filter((f) => !has(f) && !this.has(nonzero, f));
      for (const image of images) own.push(...this.factorsOf(image, [...nonzero, ...own]));
      if (own.length === 0) return undefined;
      equations.push(own);
    }
    const solved = [...cell.solved, { variable, equation, initials: this.factorsOf(a) }];
    return this.withFactored({ ...cell, nonzero, solved }, equations);
  }
}
