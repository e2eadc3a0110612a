// A store and a worker that know the run's seed, and so can forge images whose lift passes the test.

import { systemOf } from '@modlift/modstd/internal';
import { createInlineExecutor, Run } from '@modlift/modular';
import { createRandom, isPrime } from '@modlift/number-theory';
import { requestFor } from '../../curves/src/lifting/request';
import { tasks } from '../src/tasks';

/** Enough for the lift of the small results that the tests ask for. */
const FORGED_PRIMES = 14;

const storePrimes = [];
for (let n = 2 ** 28 - 1; storePrimes.length < FORGED_PRIMES; n -= 2) if (isPrime(n)) storePrimes.push(n);

/** The parts of an image as lists of [name, residue]. */
function termsOf({ residues, layout }) {
  let at = 0;
  return Array.from(layout?.lengths ?? [residues.length], (length) =>
    Array.from({ length }, () => [layout?.labels?.names[layout.labels.indexes[at]], residues[at++]]),
  );
}

function withTerms(image, parts) {
  const terms = parts.flat();
  const labels = image.layout?.labels && {
    names: terms.map(([name]) => name),
    indexes: Uint32Array.from(terms.keys()),
  };
  const layout = image.layout && { lengths: Uint32Array.from(parts, ({ length }) => length), labels };
  return { ...image, layout, residues: Uint32Array.from(terms, ([, residue]) => residue) };
}

/** The name with one of its exponents raised, or as it is if the place is past the last. */
const shifted = (name, place) =>
  name
    .split(',')
    .map((exponent, i) => Number(exponent) + Number(i === place))
    .join();

/**
 * Each changes one part, and all but `missing` by a multiple of the test prime. `add(name, factor)` adds that multiple,
 * times a factor, to a term. `pick(list)` makes the same choice at every prime.
 */
const forgeries = {
  changed({ part, add, pick }) {
    add(pick(part));
  },
  missing({ part, pick }) {
    pick(part)[1] = 0;
  },
  extra({ parts, termNamed, add, pick, shift }) {
    add(termNamed(shift(pick(parts.flat())[0])));
  },
  /** A multiple of a basis element leaves the ideal as it is. */
  multiple({ parts, termNamed, add, pick, shift }) {
    for (const [name, residue] of structuredClone(pick(parts))) add(termNamed(shift(name)), residue);
  },
  /** On the chart where the last variable is 1, this adds nothing. */
  vanishing({ parts, termNamed, add, pick, prime }) {
    const [name] = pick(parts.flat());
    add(termNamed(shifted(name, name.split(',').length - 1)));
    add(termNamed(name), prime - 1);
  },
  misnamed({ part, termNamed, add, pick }) {
    const [name] = pick(part);
    add(termNamed(pick(['', 'x', `0${name}`, `${name},0`, `-1${name}`, name.replace(/\d+/, '0.5'), `1e99${name}`])));
  },
  renamed({ part, pick }) {
    pick(part)[0] = pick(part)[0];
  },
};

export const forgeryNames = Object.keys(forgeries);

function forge(image, prime, testPrime, { kind, choice }) {
  if ('reason' in image || image.residues.length === 0) return image;
  const random = createRandom(choice);
  const pick = (list) => list[random.uint32() % list.length];
  const all = termsOf(image);
  const parts = all.filter(({ length }) => length > 0);
  const part = pick(parts);
  const add = (term, factor = 1) => {
    term[1] = Number((BigInt(term[1]) + BigInt(factor) * BigInt(testPrime)) % BigInt(prime));
  };
  const termNamed = (name) => part.find(([other]) => other === name) ?? part[part.push([name, 0]) - 1];
  const place = random.uint32() % 5;
  const hasNames = image.layout?.labels || kind === 'missing';
  forgeries[hasNames ? kind : 'changed']({
    parts,
    part,
    add,
    pick,
    termNamed,
    prime,
    shift: (name) => shifted(name, place),
  });
  return withTerms(image, all);
}

/** Follows a run's test primes. `tests.at(-1)` is the next, and `tests.at(-2)` the last. */
function foresee(seed) {
  const twin = Run.of({ seed });
  const tests = [twin.nextTestPrime()];
  return { tests, onProgress: ({ status }) => status === 'test' && tests.push(twin.nextTestPrime()) };
}

/** The algorithm and the input of the problems that a store knows by something else. */
const problems = {
  'ideal/lower-part': ({ system, marker }) => ['ideal/lower-part', { ...system, marker }],
  'curves/curve'(curve) {
    const { polynomials, parameters } = requestFor(curve, curve.regions, curve.split);
    return [`curves/${curve.goal}`, { ...parameters, ...systemOf(polynomials, curve.variableCount) }];
  },
  'curves/forms'({ variableCount, requirements }) {
    const ideals = requirements.flatMap(({ basis, factors }) => [basis, factors]);
    const parameters = { charts: requirements.map(({ chart }) => chart), lengths: ideals.map(({ length }) => length) };
    return ['curves/forms', { ...parameters, ...systemOf(ideals.flat(), variableCount - 1) }];
  },
};

/** Options with a store that has forged images for the problems of one algorithm, for the nth, or for all. */
export function forgingStore(seed, forgery) {
  const { tests, onProgress } = foresee(seed);
  const met = new Set();
  async function open(name, identity) {
    const [algorithm, input] = problems[name]?.(identity) ?? [name, identity];
    const task = tasks.find((one) => one.name === `${algorithm}/images`);
    const key = name + JSON.stringify(input, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
    const isNew = !met.has(key);
    met.add(key);
    const isTarget = isNew && [undefined, name, met.size - 1].includes(forgery.problem);
    const images = (isTarget ? task.run({ input, seed: '' }, storePrimes, () => {}) : []).flatMap((image, i) =>
      'reason' in image
        ? []
        : { prime: storePrimes[i], image: forge(image, storePrimes[i], tests.at(-1), forgery), replayed: false },
    );
    return { images, add() {}, close() {} };
  }
  return { threads: 1, onProgress, store: { open } };
}

/** Options with a worker that forges its first images of each problem. A replay has no names, so its residues change. */
export function forgingWorker(seed, forgery) {
  const { tests, onProgress } = foresee(seed);
  const [inline, counts] = [createInlineExecutor(), new Map()];
  const answer = (outcomes, { input }, primes) =>
    outcomes.map((outcome, i) => {
      counts.set(input, (counts.get(input) ?? 0) + 1);
      if (!outcome || counts.get(input) > FORGED_PRIMES) return outcome;
      const isReplay = outcome instanceof Uint32Array;
      const forged = forge(isReplay ? { residues: outcome } : outcome, primes[i], tests.at(-2) ?? tests[0], forgery);
      return isReplay ? forged.residues : forged;
    });
  async function run(task, shared, args, signal) {
    const result = await inline.run(task, shared, args, signal);
    return task.isWellFormed ? answer(result, shared, args) : result;
  }
  return { onProgress, executor: { concurrency: 1, run } };
}
