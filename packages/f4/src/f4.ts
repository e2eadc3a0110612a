import { createRandom } from '@modlift/number-theory';
import type { Modulus } from '@modlift/number-theory/internal';
import type { Monomial, Ordering, PackedPolynomials, Polynomial, PolynomialRing, Support } from '@modlift/polynomial';
import { packOver, residuesOf, unpackOver } from '@modlift/polynomial/internal';
import { driveByHilbertSeries } from './hilbert-driven';
import { type Kernel, withKernel } from './kernel';
import { loadResidues, loadSupport } from './load';
import type { F4Options } from './options';
import { reuseSlots } from './reuse-slots';
import type { Program, Trace } from './trace';

/** A reduced Gröbner basis: monic, by increasing leading monomial. */
export interface PackedBasis extends PackedPolynomials {
  /** False if no reduction lowered a degree. In a degree ordering the run was then that of the homogenized generators. */
  readonly degreeFell: boolean;
}

/** What a run is doing. `poll` is handed a way to ask for it, which `@modlift/modular` uses to show progress. */
type Activity =
  { readonly phase: 'pairs'; readonly degree: number; readonly pairs: number } | { readonly phase: 'interreduction' };

function readSupport(kernel: Kernel, lengths: Uint32Array, variableCount: number): Support {
  const { call } = kernel;
  const fetch = (count: number, write: (place: number) => void): Uint32Array => {
    const place = call.reserveBuffer(count);
    write(place);
    return kernel.receive(place, count);
  };
  const termCount = lengths.reduce((sum, length) => sum + length, 0);
  const monomials = fetch(termCount, call.listMonomials);
  const exponents = new Int32Array(fetch(call.distinctCount() * variableCount, call.distinctExponents).buffer);
  return { variableCount, exponents, lengths, monomials };
}

function run(
  kernel: Kernel,
  generators: PackedPolynomials,
  prime: Modulus,
  ordering: Ordering,
  { random, poll, isBasis, lastIsScalar, truncation, series, until, elimination }: F4Options,
  steps?: Program[],
): { basis: PackedBasis; basisSlots: Uint32Array; slotCount: number } {
  if (typeof prime !== 'object' && (!Number.isInteger(prime) || prime < 2 || prime >= 2 ** 31)) {
    throw new RangeError(`expected a prime below 2^31, got ${prime}`);
  }
  const { call } = kernel;
  call.setRowBias(elimination ? { rows: 1e6, blocks: 0 }[elimination] : 1);
  if (random) call.seedRandom(random.uint32(), random.uint32());
  loadSupport(kernel, ordering, generators.support, { lastIsScalar, truncation });
  loadResidues(kernel, [prime], [generators.residues]);
  if (isBasis) call.adoptBasis(generators.support.lengths.length, false);
  else for (const [index, length] of generators.support.lengths.entries()) if (length > 0) call.queueGenerator(index);

  let describe = (): Activity => ({ phase: 'pairs', degree: call.stepDegree.value, pairs: call.pairCount() });
  const tell: ((describe: () => Activity) => void) | undefined = poll;
  kernel.poll = tell && (() => tell(describe));
  const record = (): void => {
    kernel.poll?.();
    if (call.programLength() > 0) steps?.push(kernel.receiveProgram());
  };
  const leads = (): Monomial[] =>
    Array.from({ length: call.basisSize() }, (_, i) => [...kernel.words(call.basisLead(i), ordering.variableCount)]);
  let reached = -1;
  const step = (): boolean => {
    if (until && call.nextDegree() > reached) {
      reached = call.nextDegree();
      if (until(reached, leads)) return false;
    }
    const isTaken = call.step(!random, steps !== undefined) !== 0;
    if (isTaken) record();
    return isTaken;
  };
  if (series && !lastIsScalar) driveByHilbertSeries(kernel, series, step);
  else while (step());
  describe = () => ({ phase: 'interreduction' });
  while (call.interreduceStep(steps !== undefined)) record();

  const polynomials = Uint32Array.from({ length: call.basisSize() }, (_, index) => call.basisPolynomial(index));
  const basisSlots = polynomials.map((polynomial) => call.firstSlotOf(polynomial));
  const lengths = polynomials.map((polynomial) => call.lengthOf(polynomial));
  const support = readSupport(kernel, lengths, ordering.variableCount);
  const [residues] = kernel.readResidues(basisSlots, lengths, 1);
  return {
    basis: { support, residues, degreeFell: call.degreeFell.value !== 0 },
    basisSlots,
    slotCount: call.slotCount(),
  };
}

/**
 * The reduced Gröbner basis of packed generators, whose terms may come in any order (Faugère 1999).
 * @throws RangeError if the ordering is not global, InputError if a degree reaches 2^30, and OutOfMemoryError.
 */
export function packedF4(
  generators: PackedPolynomials,
  prime: number,
  ordering: Ordering,
  options: F4Options = {},
): PackedBasis {
  return f4Over(generators, prime, ordering, options);
}

/** `packedF4` over any finite field, with residues as its `pack` gives them. */
export function f4Over(
  generators: PackedPolynomials,
  modulus: Modulus,
  ordering: Ordering,
  options: F4Options = {},
): PackedBasis {
  return withKernel(options.poll, (kernel) => run(kernel, generators, modulus, ordering, options).basis);
}

/**
 * The reduced Gröbner basis over a finite field, by increasing leading monomial.
 * @throws as `packedF4` does.
 */
export function f4<T extends number | bigint = number>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: F4Options = {},
): Polynomial<T>[] {
  const field = residuesOf(ring.field);
  const packed = packOver(field, generators, ring.variables.length);
  return unpackOver(field, f4Over(packed, field.modulus, ring.ordering, options));
}

/**
 * Like `packedF4`, and records a trace (Traverso 1989) that `replay` repeats for generators with the same support.
 * Rows are always picked at random, from a fixed seed if no `random` is given.
 */
export function learn(
  generators: PackedPolynomials,
  prime: number,
  ordering: Ordering,
  options: F4Options = {},
): { basis: PackedBasis; trace: Trace } {
  const steps: Program[] = [];
  const random = options.random ?? createRandom(prime);
  const { basis, ...slots } = withKernel(options.poll, (kernel) =>
    run(kernel, generators, prime, ordering, { ...options, random }, steps),
  );
  const trace = { support: basis.support, steps, inputCount: generators.residues.length, ...slots };
  return { basis, trace: reuseSlots(trace) };
}
