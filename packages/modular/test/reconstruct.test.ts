import { test } from '@fast-check/vitest';
import { someRational } from '@modlift/arbitraries';
import { createRandom, isPrime, rational, reduceRational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { Run, reconstruct } from '../src';
import { imageOf, shufflingExecutor, somePrimes, spoil, valuesOf } from './problems';

const someParts = fc.array(fc.array(someRational(), { maxLength: 5 }), { maxLength: 4 });
const badPrimes = fc
  .tuple(fc.shuffledSubarray(somePrimes), fc.infiniteStream(fc.integer({ min: 1, max: 5 })))
  .map(([primes, types]) => new Map(primes.map((prime) => [prime, types.next().value])));

const plain = (bad = new Map()) => ({
  name: 'test',
  image: (parts, prime) => spoil(imageOf(parts, prime), prime, bad.get(prime)),
});

/** A plan learned at a bad prime passes its fault on to every replay. */
const planned = (bad, takesSingles = false) => ({
  ...plain(bad),
  shortcut: {
    lanes: 2,
    takesSingles,
    learn(parts, prime) {
      const image = plain(bad).image(parts, prime);
      return 'reason' in image ? image : { image, plan: { fault: bad.get(prime) } };
    },
    replay: (parts, { fault }, primes) =>
      primes.map((prime) => {
        const image = spoil(imageOf(parts, prime), prime, fault ?? bad.get(prime));
        if ('reason' in image) return image;
        return fault === undefined && image.signature !== 'good' ? undefined : image.residues;
      }),
  },
});

propertyWithShares(
  [fc.noBias(someParts), fc.noBias(badPrimes), fc.boolean(), fc.integer({ min: 1, max: 5 }), fc.nat()],
  {
    numRuns: 200,
    shares: { threePrimes: 0.5, rejected: 0.4, outvoted: 0.2, exposed: 0.2 },
  },
)(
  'bad primes of all five types, drawn first and learned at, do not change a result that a good prime has tested',
  async (parts, bad, learns, concurrency, seed) => {
    const executor = shufflingExecutor(concurrency, createRandom(seed));
    const algorithm = learns ? planned(bad, seed % 2 === 0) : plain(bad);
    const result = await reconstruct({ algorithm, input: parts }, { firstPrimes: [...bad.keys()], seed, executor });
    // Bad primes that agree may pass each other's test, which only a verification notices.
    if (result.statistics.testPrimes.every((prime) => bad.has(prime))) return {};
    expect(valuesOf(result)).toEqual(parts);
    expect(result).toMatchObject({ signature: 'good', certainty: 'probable' });
    const types = result.statistics.dropped.map(({ type }) => type);
    return {
      threePrimes: result.primes.length >= 3,
      rejected: types.some((type) => type <= 3),
      outvoted: types.includes(4),
      exposed: types.includes(5),
    };
  },
);

propertyWithShares(
  [fc.array(someRational({ bits: 8 }), { minLength: 1, maxLength: 4 }), fc.constantFrom(4, 5), fc.boolean(), fc.nat()],
  {
    numRuns: 40,
    shares: { refused: 0.8 },
  },
)('a verification that sees only the primes undoes bad primes that all agree', async (part, type, learns, seed) => {
  const firstPrimes = somePrimes.slice(7);
  const bad = new Map(firstPrimes.map((prime) => [prime, type]));
  const verdicts = [];
  function verify({ primes }) {
    verdicts.push(primes.some((prime) => !bad.has(prime)));
    return verdicts.at(-1);
  }
  const algorithm = learns ? planned(bad) : plain(bad);
  const result = await reconstruct({ algorithm, input: [part], verify }, { firstPrimes, seed });
  expect(valuesOf(result)).toEqual([part]);
  expect(result).toMatchObject({ signature: 'good', certainty: 'proved' });
  return { refused: verdicts.includes(false) };
});

test.prop([
  fc.array(someRational(), { minLength: 1, maxLength: 6 }),
  fc.integer({ min: 1, max: 5 }),
  fc.boolean(),
  fc.nat(),
])(
  'without verification, the test at a fresh prime is enough against a bad first prime, which is reported',
  async (part, type, learns, seed) => {
    const bad = new Map([[268435399, type]]);
    const algorithm = learns ? planned(bad) : plain(bad);
    const result = await reconstruct({ algorithm, input: [part] }, { firstPrimes: [268435399], seed });
    expect(valuesOf(result)).toEqual([part]);
    expect(result).toMatchObject({ signature: 'good', certainty: 'probable' });
    expect(result.statistics.dropped).toContainEqual(expect.objectContaining({ prime: 268435399, type }));
    expect(result.statistics.primes).not.toContain(268435399);
  },
);

test('a long run of unlucky primes loses the vote, and none of it stays in the lift', async () => {
  const truth = [[rational(3n ** 400n, 7n ** 300n)]];
  const firstPrimes = somePrimes.slice(5);
  const algorithm = {
    name: 'test',
    image: (_, prime) =>
      firstPrimes.includes(prime)
        ? { ...imageOf([[rational(5n ** 900n)]], prime), signature: 'unlucky' }
        : imageOf(truth, prime),
  };
  const result = await reconstruct({ algorithm, input: null }, { firstPrimes, seed: 1 });
  expect(valuesOf(result)).toEqual(truth);
  expect(result.statistics.dropped.map(({ prime, type }) => [prime, type])).toEqual(
    firstPrimes.map((prime) => [prime, 4]),
  );
});

test('images are reused after a failed verification: no prime is computed twice, and none is lost', async () => {
  const computed = [];
  const algorithm = { name: 'test', image: (parts, prime) => computed.push(prime) && imageOf(parts, prime) };
  let refusals = 3;
  const input = [[rational(2n ** 300n, 3n)]];
  const { statistics } = await reconstruct({ algorithm, input, verify: () => refusals-- === 0 }, { seed: 1 });
  expect(new Set(computed).size).toBe(computed.length);
  expect([...statistics.primes, ...statistics.testPrimes].sort()).toEqual(computed.sort());
});

test.prop(
  [
    fc.array(someRational({ bits: 40 }), { minLength: 1, maxLength: 30 }),
    fc.nat(),
    someRational({ bits: 3000 }),
    fc.nat(),
  ],
  {
    numRuns: 20,
  },
)('any number may be the largest', async (small, place, large, seed) => {
  const part = small.toSpliced(place % small.length, 0, large);
  expect(valuesOf(await reconstruct({ algorithm: plain(), input: [part] }, { seed }))).toEqual([part]);
});

test.prop([
  fc.array(fc.integer({ min: -60, max: 60 }), { maxLength: 8 }),
  fc.shuffledSubarray([2, 3, 5, 7, 11]),
  fc.nat(),
])('residues are matched by name when an image leaves out its zeros', async (integers, firstPrimes, seed) => {
  const image = (_, prime) => {
    const kept = [...integers.keys()].filter((i) => integers[i] % prime !== 0);
    const labels = { names: kept.map(String), indexes: Uint32Array.from(kept.keys()) };
    const residues = kept.map((i) => reduceRational(rational(BigInt(integers[i])), prime));
    return { signature: '', residues, layout: { lengths: Uint32Array.of(kept.length), labels } };
  };
  const result = await reconstruct({ algorithm: { name: 'test', image }, input: null }, { firstPrimes, seed });
  const { names, indexes } = result.layout.labels;
  const found = valuesOf(result)[0].map(({ numerator }, i) => [Number(names[indexes[i]]), Number(numerator)]);
  expect(found.sort()).toEqual([...integers.entries()].filter(([, value]) => value !== 0));
  expect(result.statistics.dropped).toEqual([]);
});

test('a seed fixes the primes, and a run of two stages draws none twice', async () => {
  const problem = { algorithm: plain(), input: [[rational(1n, 3n)]] };
  const primesOf = async (options) => (await reconstruct(problem, options)).primes;
  expect(await primesOf({ seed: 5 })).toEqual(await primesOf({ seed: 5 }));
  expect(await primesOf({ seed: 5 })).not.toEqual(await primesOf({ seed: 6 }));
  const run = Run.of({ seed: 5, firstPrimes: [101] });
  const both = [...(await primesOf(run)), ...(await primesOf(run.with({ prove: true })))];
  expect(new Set(both).size).toBe(both.length);
  expect(run.statistics.primes).toEqual(both);
});

test('progress tells of every prime, and a signal stops the run', async () => {
  const events = [];
  const input = [[rational(2n ** 200n)]];
  const { primes } = await reconstruct({ algorithm: plain(), input }, { onProgress: (event) => events.push(event) });
  expect(events.filter((event) => event.status === 'used').map((event) => event.prime)).toEqual(primes);
  expect(events.at(-1)).toEqual({ type: 'lifted', done: 1, total: 1 });

  const noise = {
    name: 'noise',
    image: (_, prime, { random }) => ({ signature: '', residues: [random.uint32() % prime] }),
  };
  await expect(reconstruct({ algorithm: noise, input: null }, { signal: AbortSignal.timeout(20) })).rejects.toThrow(
    /timeout/i,
  );
});

test('faults of the algorithm or the options are reported', async () => {
  const run = (image, options) => reconstruct({ algorithm: { name: 'test', image }, input: null }, options);
  await expect(run(() => ({ type: 2, reason: 'it is singular' }))).rejects.toThrow(/rejected.*singular/);
  await expect(run(() => ({ signature: '', residues: [-1] }))).rejects.toThrow(/expected residues in 0/);
  await expect(run(() => ({ signature: '', residues: [1] }), { firstPrimes: [91] })).rejects.toThrow(/91/);
});

/** The sizes of the batches in which a list of parts is replayed. */
async function batchesOf(parts, takesSingles, concurrency = 1) {
  const { shortcut, ...algorithm } = planned(new Map(), takesSingles);
  const sizes = [];
  const replay = (input, plan, primes) => {
    sizes.push(primes.length);
    return shortcut.replay(input, plan, primes);
  };
  const problem = { algorithm: { ...algorithm, shortcut: { ...shortcut, lanes: 4, replay } }, input: parts };
  const executor = shufflingExecutor(concurrency, createRandom(1));
  expect(valuesOf(await reconstruct(problem, { seed: 1, executor }))).toEqual(parts);
  return sizes;
}

test.prop([someParts, fc.integer({ min: 1, max: 4 })], { numRuns: 30 })(
  'primes come in multiples of the lanes, unless the algorithm takes them singly',
  async (parts, concurrency) => {
    for (const size of await batchesOf(parts, false, concurrency)) expect(size % 4).toBe(0);
  },
);

test('primes come singly at first and when nearly all is stable, and else side by side', async () => {
  const ofBits = (bits, length) =>
    Array.from({ length }, (_, i) => rational(3n ** BigInt(Math.floor(bits / 1.585)) + BigInt(i), 1n));
  expect(await batchesOf([ofBits(30, 5)], true)).toEqual([1, 1]);
  expect(await batchesOf([ofBits(230, 100), ofBits(275, 5)], true)).toEqual([1, 1, 4, 4, 1]);
});

test('a large result starts with single primes only if its first image shows small numbers', async () => {
  const large = (numberAt) => [Array.from({ length: 1 << 16 }, (_, i) => rational(numberAt(BigInt(i)), 1n))];
  const long = (i) => 3n ** 14n + i;
  expect(
    await batchesOf(
      large((i) => (i % 3n ? long(i) : i)),
      true,
    ),
  ).toEqual([1, 1]);
  expect(await batchesOf(large(long), true)).toEqual([4]);
});

test('the workers have even shares of the last parts to lift', async () => {
  const parts = Array.from({ length: 32 }, () => Array(4000).fill(rational(3n ** 18n, 1n)));
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const requestsOf = async (concurrency) => {
    const inner = shufflingExecutor(concurrency, createRandom(1));
    const counts = [];
    const run = (task, shared, args, signal) => {
      if (task.name === 'modular/lift') counts.push(args.parts.length);
      return inner.run(task, shared, args, signal);
    };
    const result = await reconstruct({ algorithm: plain(), input: parts }, { seed: 1, executor: { ...inner, run } });
    expect(valuesOf(result)).toEqual(parts);
    return counts;
  };
  expect(await requestsOf(1)).toEqual([32]);
  expect(Math.max(...(await requestsOf(2)))).toBeLessThan(16);
});

test('probes that take long are paused, and workers lift meanwhile', async () => {
  const parts = Array.from({ length: 40 }, (_, part) => [rational(BigInt(part), 7n), rational(-5n, BigInt(part + 1))]);
  const inner = shufflingExecutor(2, createRandom(1));
  let lifts = 0;
  const run = (task, ...rest) => {
    lifts += task.name === 'modular/lift' ? 1 : 0;
    return inner.run(task, ...rest);
  };
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 3));
  onTestFinished(() => clock.mockRestore());
  const result = await reconstruct({ algorithm: plain(), input: parts }, { seed: 1, executor: { ...inner, run } });
  expect(valuesOf(result)).toEqual(parts);
  expect(lifts).toBeGreaterThan(1);
});

test.prop([fc.integer({ min: 4, max: 20 }), fc.integer({ min: 0, max: 400 }), fc.boolean(), fc.nat()], { numRuns: 60 })(
  'a number that vanishes modulo all the first primes is found, whatever its denominator',
  async (count, bits, learns, seed) => {
    const firstPrimes = [];
    for (let n = 2 ** 28 - 1; firstPrimes.length < count; n -= 2) if (isPrime(n)) firstPrimes.push(n);
    const numerator = firstPrimes.reduce((product, prime) => product * BigInt(prime), -1n);
    const input = [[rational(1n), rational(numerator, 30030n * 2n ** BigInt(bits))]];
    let primes = 0;
    function onProgress({ type }) {
      if (type === 'prime' && ++primes > 2000) throw new Error('the search does not end');
    }
    const algorithm = learns ? planned(new Map()) : plain();
    const verify = ({ parts }) => parts[0].texts()[1] !== '0';
    expect(valuesOf(await reconstruct({ algorithm, input, verify }, { firstPrimes, seed, onProgress }))).toEqual(input);
  },
);
