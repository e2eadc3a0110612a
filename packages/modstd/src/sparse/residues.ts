import { invertModulo } from '@modlift/number-theory';
import type { Program, Sums } from './program';

/** a·b modulo a prime below 2^31, for a and b below it. The estimated quotient leaves about half the prime at most. */
function product(a: number, b: number, prime: number): number {
  const rest = (Math.imul(a, b) - Math.imul(Math.floor((a / prime) * b + 0.5), prime)) | 0;
  return rest + ((rest >> 31) & prime);
}

/** Sums modulo a prime. Remainders are made monic. */
export class Residues implements Sums<Uint32Array> {
  private sums = new Int32Array(0);

  constructor(private readonly prime: number) {}

  load(slotCount: number, program: Program, start: number, coefficients: Uint32Array): void {
    this.sums = new Int32Array(slotCount);
    this.subtract(this.prime - 1, program, start, coefficients);
  }

  cancel(program: Program, start: number, coefficients: Uint32Array): void {
    this.subtract(this.sums[program[start]], program, start, coefficients);
  }

  take(slots: Uint32Array): Uint32Array | undefined {
    const { sums, prime } = this;
    const values = slots.map((slot) => sums[slot]);
    for (const slot of slots) sums[slot] = 0;
    if (values[0] === 0 || sums.some(Boolean)) return undefined;
    const inverse = invertModulo(values[0] ?? 1, prime);
    return values.map((value) => product(inverse, value, prime));
  }

  private subtract(factor: number, program: Program, start: number, coefficients: Uint32Array): void {
    const { sums, prime } = this;
    for (let term = 0; term < coefficients.length; term++) {
      const slot = program[start + term];
      const difference = (sums[slot] - product(factor, coefficients[term], prime)) | 0;
      sums[slot] = difference + ((difference >> 31) & prime);
    }
  }
}
