import { absolute, gcd } from '@modlift/number-theory';
import type { Program, Sums } from './program';

/** Sums over Z, scaled so that no fraction arises. Remainders are made primitive, with a positive first coefficient. */
export class Integers implements Sums<readonly bigint[]> {
  private sums: bigint[] = [];
  /** The product of all scalings after each one, and how many each sum has had. The others wait until it is read. */
  private scales: bigint[] = [];
  private applied = new Uint32Array(0);

  /** `onRow` is told the factor of each row that cancels, and may throw. */
  constructor(private readonly onRow: (factor: bigint) => void) {}

  load(slotCount: number, program: Program, start: number, coefficients: readonly bigint[]): void {
    this.sums = new Array(slotCount).fill(0n);
    this.scales = [1n];
    this.applied = new Uint32Array(slotCount);
    for (const [term, coefficient] of coefficients.entries()) this.sums[program[start + term]] += coefficient;
  }

  cancel(program: Program, start: number, coefficients: readonly bigint[]): void {
    const { sums, scales } = this;
    const [lead] = coefficients;
    let factor = this.read(program[start]);
    this.onRow(factor);
    if (lead !== 1n) {
      const common = gcd(factor, lead);
      factor /= common;
      if (common !== lead) scales.push(scales[scales.length - 1] * (lead / common));
    }
    sums[program[start]] = 0n;
    for (let term = 1; term < coefficients.length; term++) {
      const slot = program[start + term];
      sums[slot] = this.read(slot) - factor * coefficients[term];
    }
  }

  take(slots: Uint32Array): bigint[] | undefined {
    const values = Array.from(slots, (slot) => this.read(slot));
    for (const slot of slots) this.sums[slot] = 0n;
    if (values[0] === 0n || this.sums.some((sum) => sum !== 0n)) return undefined;
    let content = absolute(values[0] ?? 1n);
    for (const value of values) if (value % content !== 0n) content = gcd(content, value);
    if (values[0] < 0n) content = -content;
    return content === 1n ? values : values.map((value) => value / content);
  }

  private read(slot: number): bigint {
    const { sums, scales, applied } = this;
    const last = scales.length - 1;
    if (applied[slot] !== last) {
      if (sums[slot] !== 0n) sums[slot] *= scales[last] / scales[applied[slot]];
      applied[slot] = last;
    }
    return sums[slot];
  }
}
