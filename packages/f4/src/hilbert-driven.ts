import { type HilbertSeries, hilbertSeries, type Monomial, monomialDegree } from '@modlift/polynomial';
import type { Kernel } from './kernel';

/** The Hilbert series of the leading monomials found so far, less that of the ideal. */
class Excess {
  readonly leads: Monomial[] = [];
  private readonly numerator: Map<number, bigint> = new Map([[0, 1n]]);
  private readonly weights: readonly number[];

  constructor(series: HilbertSeries) {
    this.weights = series.weights;
    this.subtract(series, 0);
  }

  /** The first degree that lacks leading monomials, and how many: the numerator's lowest term. */
  get first(): { degree: number; count: number } | undefined {
    if (this.numerator.size === 0) return undefined;
    const degree = [...this.numerator.keys()].reduce((a, b) => Math.min(a, b));
    return { degree, count: Number(this.numerator.get(degree)) };
  }

  /** The monomials that m adds to an ideal J are m times those outside J : m. */
  add(m: Monomial): void {
    const quotient = this.leads.map((lead) => lead.map((exponent, i) => Math.max(exponent - m[i], 0)));
    this.subtract(hilbertSeries(quotient, m.length, this.weights), monomialDegree(m, this.weights));
    this.leads.push(m);
  }

  private subtract({ numerator }: HilbertSeries, shift: number): void {
    for (const { degree, coefficient } of numerator) {
      const difference = (this.numerator.get(degree + shift) ?? 0n) - coefficient;
      if (difference === 0n) this.numerator.delete(degree + shift);
      else this.numerator.set(degree + shift, difference);
    }
  }
}

/**
 * Takes steps of F4 until the leading monomials have the ideal's Hilbert series (Traverso 1996). In each degree the
 * pairs with the least multiples go first, since an elimination ordering gives those by far the smallest matrices.
 * Once the degree has all its leading monomials, its other pairs would reduce to zero and are dropped.
 */
export function driveByHilbertSeries(kernel: Kernel, series: HilbertSeries, step: () => boolean): void {
  const { call } = kernel;
  const excess = new Excess(series);
  for (let gap = excess.first; gap; gap = excess.first) {
    const wanted = excess.leads.length + gap.count;
    let limit = Math.max(gap.count, 1);
    do {
      call.narrowPairs(gap.degree, Math.min(limit, 2 ** 30));
      if (!step()) return;
      limit *= 3;
    } while (call.basisSize() < wanted);
    for (let index = excess.leads.length; index < call.basisSize(); index++) {
      kernel.poll?.();
      excess.add(Array.from(kernel.words(call.basisLead(index), series.weights.length)));
    }
  }
}
