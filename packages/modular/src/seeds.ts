import { createRandom, type Random } from '@modlift/number-theory';
import type { ImageStore } from './store';

/** The sources of a run's random choices. All but the tests come from a seed that stores and workers may know. */
export interface Seeds {
  /** The seed to show, which repeats the run. */
  readonly shown: string;
  /** The seed that goes to workers. Its 32 bits leave the test primes open. */
  readonly shared: string;
  /** For the choices of algorithms. A seed fixes them, and with them the problems that a run poses. */
  readonly choices: Random;
  /** For primes and all else of which the number drawn depends on timing. */
  readonly scheduling: Random;
  /** A generator for each test prime. Seeding each anew keeps one test prime from giving away the next. */
  nextTest(): Random;
}

/** The engine seeds its generator from the system, and `crypto` would take longer to load than a small run. */
function freshSeed(): number {
  return Math.floor(Math.random() * 2 ** 26) * 2 ** 27 + Math.floor(Math.random() * 2 ** 27);
}

/** A store's own seed repeats the choices that led to its images. The store knows it, so it never fixes a test prime. */
export function seedsOf(seed: number | bigint | string | undefined, store: ImageStore | undefined): Seeds {
  const given = store?.choseSeed && String(seed) === store.seed ? undefined : seed;
  const secret = String(given ?? freshSeed());
  const shared = store?.seed ?? String(createRandom(`shared/${secret}`).uint32());
  let tests = 0;
  return {
    shown: given === undefined ? (store?.seed ?? secret) : secret,
    shared,
    choices: createRandom(`${shared}/choices`),
    scheduling: createRandom(shared),
    nextTest: () => createRandom(`${tests++}/${secret}`),
  };
}
