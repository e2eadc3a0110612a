import { LIMB_BITS, type Modulus, residueField, type WideField, writeLimbs } from '@modlift/number-theory/internal';
import type { Ordering, Support } from '@modlift/polynomial';
import { DEGREE_LIMIT, type Kernel, refuseDegree } from './kernel';
import type { F4Options } from './options';

type RingOptions = Pick<F4Options, 'lastIsScalar' | 'truncation'>;

/** Tells the kernel the ordering, and returns the weights by which it counts degrees. */
function loadOrdering(
  { call }: Kernel,
  { matrix, variableCount, kind, name }: Ordering,
  { lastIsScalar, truncation }: RingOptions,
): readonly number[] {
  call.openRing();
  const sign = truncation === undefined ? 1 : -1;
  const graded =
    matrix.length > 0 && matrix[0].every((weight, i) => sign * weight > 0 || (lastIsScalar && i === variableCount - 1));
  if (truncation === undefined) {
    if (kind !== 'global') throw new RangeError(`expected a global ordering, got ${name}`);
  } else {
    if (!graded) throw new RangeError(`expected a local degree ordering for a truncation, got ${name}`);
    if (!(truncation >= 1)) throw new RangeError(`expected a truncation at a positive degree, got ${truncation}`);
    call.setTruncation(Math.min(Math.ceil(truncation), DEGREE_LIMIT));
  }
  const weights: readonly number[] = graded ? matrix[0].map(Math.abs) : new Array(variableCount).fill(1);
  for (const weight of weights) call.addVariable(weight);
  if (graded) call.setGraded();
  for (const row of matrix.slice(graded ? 1 : 0)) {
    const last = row.findLastIndex((weight) => weight !== 0);
    for (let variable = 0; variable <= last; variable++) {
      const weight = row[variable];
      if (weight !== (weight | 0)) throw new RangeError(`expected a weight of at most 32 bits, got ${weight}`);
      if (weight !== 0) call.addOrderingEntry(variable, weight, variable === last);
    }
  }
  call.closeRing();
  return weights;
}

/** Gives a kernel a new ring and the polynomials of a support, numbered from 0, whose terms take the first slots. */
export function loadSupport(kernel: Kernel, ordering: Ordering, support: Support, options: RingOptions): void {
  const { variableCount, exponents, lengths, monomials } = support;
  if (variableCount !== ordering.variableCount) {
    throw new RangeError(`expected polynomials in ${ordering.variableCount} variables, got ${variableCount}`);
  }
  const weights = loadOrdering(kernel, ordering, options);
  const address = kernel.send(exponents);
  const ids = Uint32Array.from({ length: variableCount ? exponents.length / variableCount : 1 }, (_, index) => {
    const start = index * variableCount;
    if (weights.reduce((sum, weight, i) => sum + weight * exponents[start + i], 0) >= DEGREE_LIMIT) refuseDegree();
    return kernel.call.addMonomial(address + 4 * start);
  });
  let start = 0;
  for (const length of lengths) {
    const terms = kernel.words(kernel.call.addTerms(length), length);
    for (let term = 0; term < length; term++) terms[term] = ids[monomials[start++]];
    kernel.call.closePolynomial();
  }
}

/** Sets a wide field, with the constants that assembly/arithmetic/wide-field.ts lists. */
function loadWideField(kernel: Kernel, field: WideField): void {
  const { prime, degree, layout } = field;
  const radix = layout.limbs === 1 ? 1n : field.fromInteger(1n << BigInt(LIMB_BITS * (layout.limbs + 1)));
  const topPower = field.power(field.generator, BigInt(degree));
  const constants = field.pack([0n, field.multiply(topPower, radix), field.multiply(radix, radix), 1n]);
  writeLimbs(prime, constants, 0);
  kernel.call.setWideField(layout.limbs, degree, layout.stride, layout.width, kernel.send(constants));
}

/** Sets one field, or four word primes, and fills the first slots with the residues for each. */
export function loadResidues(
  kernel: Kernel,
  moduli: readonly Modulus[],
  residues: readonly Uint32Array[],
  slotCount = 0,
): void {
  const [first] = moduli;
  kernel.field = typeof first === 'number' ? undefined : residueField(first);
  if (kernel.field) loadWideField(kernel, kernel.field);
  else {
    const [prime, second = prime, third = prime, fourth = prime] = moduli as readonly number[];
    kernel.call.setWordPrimes(prime, second, third, fourth, moduli.length);
  }
  const count = residues[0].length / kernel.width;
  kernel.call.reserveSlots(Math.max(slotCount, count), 0);
  kernel.call.writeSlots(0, count, kernel.send(...residues));
}
