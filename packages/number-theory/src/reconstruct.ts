import { type Congruence, combineCongruences } from './chinese-remainder';
import { type Lift, liftErrorTolerant } from './error-tolerant';
import { isPrime, randomPrime } from './primes';
import { createRandom } from './random';
import type { Rational } from './rational';
import { reduceRational } from './word';

/** How `reconstructRational` draws its primes, and when it stops. */
export interface ReconstructionOptions {
  /** Tells whether a candidate is the number sought. Without it, one that holds at two fresh primes is accepted. */
  readonly verify?: (candidate: Rational) => boolean;
  /** Fixes the random primes. By default they are fresh on each call. */
  readonly seed?: number | bigint | string;
  /** Primes below 2^31 to use before any random one. */
  readonly firstPrimes?: readonly number[];
  /** Give up after asking at this many primes: 10,000 by default, enough for 150,000 bits above and below the bar. */
  readonly maximumPrimes?: number;
  readonly signal?: AbortSignal;
}

/**
 * Finds a rational number from a black box that gives its value modulo a prime. The box may refuse finitely many
 * primes, with undefined, and be wrong at finitely many (Böhm, Decker, Fieker, Pfister 2015, Algorithms 3 to 5).
 * Gives undefined if `maximumPrimes` do not suffice.
 * @throws RangeError if one of `firstPrimes` is no prime below 2^31, or the box returns something but an integer.
 */
export function reconstructRational(
  blackBox: (prime: number) => number | undefined,
  options: ReconstructionOptions = {},
): Lift | undefined {
  const { verify, maximumPrimes = 10_000, signal } = options;
  let known: Congruence = { residue: 0n, modulus: 1n };
  let candidate: Lift | undefined;
  let confirmations = 0;
  let asked = 0;
  let nextAttempt = 1;
  for (const prime of distinctPrimes(options)) {
    if (++asked > maximumPrimes) break;
    signal?.throwIfAborted();
    const residue = blackBox(prime);
    if (residue === undefined) continue;
    known = combineCongruences(known, { residue: BigInt(residue), modulus: BigInt(prime) });
    if (candidate && reduceRational(candidate.value, prime) === ((residue % prime) + prime) % prime) {
      // Primes that the caller chose may be tiny, or chosen to be bad: they confirm nothing.
      if (asked > (options.firstPrimes?.length ?? 0) && ++confirmations === 2 && !verify) return candidate;
      continue;
    }
    candidate = undefined;
    confirmations = 0;
    // Spacing the attempts geometrically keeps their total cost within a constant factor of the last.
    if (asked < nextAttempt && asked < maximumPrimes - 2) continue;
    nextAttempt = asked + 1 + (asked >> 3);
    candidate = liftErrorTolerant(known.residue, known.modulus);
    if (candidate && verify?.(candidate.value)) return candidate;
  }
  return undefined;
}

function* distinctPrimes({ firstPrimes = [], seed = Math.random() }: ReconstructionOptions): Generator<number> {
  const wrong = firstPrimes.find((prime) => prime >= 2 ** 31 || !isPrime(prime));
  if (wrong !== undefined) throw new RangeError(`expected a prime below 2^31, got ${wrong}`);
  const used = new Set(firstPrimes);
  yield* used;
  const random = createRandom(seed);
  for (;;) {
    const prime = randomPrime(random, 31);
    if (used.has(prime)) continue;
    used.add(prime);
    yield prime;
  }
}
