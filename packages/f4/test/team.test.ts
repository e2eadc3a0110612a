import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { finiteField, PolynomialRing, packPolynomials, parseOrdering } from '@modlift/polynomial';
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';
import { f4, learn, OutOfMemoryError, packedF4, replay } from '../src';
import { teamwork } from '../src/internal';
import { Kernel, withKernel } from '../src/kernel';
import { staticBytes } from '../src/kernel.generated';
import { helperCount } from '../src/team';
import { cyclic, edgePrimes, names, packForms, parsed, ringOver } from './ideals';

const workers = [0, 1, 2].map(() => new Worker(new URL('helper.mjs', import.meta.url)));
afterAll(() => Promise.all(workers.map((worker) => worker.terminate())));

/** One memory serves all tests, as it serves one task after another. */
const memory = teamwork.createMemory();
let turns = 0;
const newTeam = () => ({ memory, control: new Int32Array(new SharedArrayBuffer(256)), memoryId: 0, turn: turns++ });
const teamIn = (memory) => ({ ...newTeam(), memory, memoryId: Math.random() });

/** Leads `work(poll, dismiss)` with so many helpers. `wasHelped` tells that one was seen to return a seat. */
async function inTeam(count, work) {
  const [team, dismissed] = [newTeam(), new Int32Array(new SharedArrayBuffer(4))];
  const farewells = workers.slice(0, count).map((worker) => {
    worker.postMessage({ team, dismissed });
    return once(worker, 'message');
  });
  await expect.poll(() => helperCount(team.control), { timeout: 100_000, interval: 2 }).toBe(count);
  const dismiss = () => Atomics.store(dismissed, 0, 1);
  let wasHelped = false;
  const poll = () => {
    wasHelped ||= Atomics.load(team.control, 32) > 0;
  };
  try {
    return { result: teamwork.lead(team, () => work(poll, dismiss)), wasHelped };
  } finally {
    dismiss();
    expect((await Promise.all(farewells)).flat()).toEqual(Array(count).fill('dismissed'));
  }
}

const plain = (_, value) => (ArrayBuffer.isView(value) ? createHash('sha1').update(value).digest('hex') : value);
const digest = (value) => JSON.stringify(value, plain);

function quadrics(ring, count, seed) {
  const random = createRandom(seed);
  const factors = ['1', ...ring.variables];
  const monomials = factors.flatMap((a, i) => factors.slice(i).map((b) => `${a}*${b}`));
  return Array.from({ length: count }, () => monomials.map((m) => `${random.uint32()}*${m}`).join('+'));
}

function system(prime, variableCount, texts) {
  const ring = ringOver(prime, 'dp', names(variableCount));
  return [packPolynomials(parsed(ring, texts(ring)), variableCount), prime, ring.ordering];
}

const cyclic7 = system(1073741827, 7, () => cyclic(7));

test.prop([fc.constantFrom(...edgePrimes.slice(3)), fc.nat(), fc.integer({ min: 1, max: 3 }), fc.nat(1)], {
  numRuns: 6,
  // With one helper, the two threads take a sweep each.
  examples: [
    [5, 0, 1, 1],
    [1073741827, 0, 1, 1],
  ],
})('basis, trace and replays are the same for any number of helpers', async (prime, seed, count, dimension) => {
  const given = system(prime, 8 + dimension, (ring) => quadrics(ring, 8, seed));
  const work = (poll) => {
    const learned = learn(...given, { random: createRandom(seed), poll });
    const replays = [1, 4].map((lanes) =>
      replay(learned.trace, Array(lanes).fill(prime), Array(lanes).fill(given[0].residues), { poll }),
    );
    // Without a trace, targets are reduced in panels and not by programs.
    expect(digest(packedF4(...given, { random: createRandom(seed), poll }))).toBe(digest(learned.basis));
    expect(digest(replays.flat())).toBe(digest(Array(5).fill(learned.basis.residues)));
    return digest(learned);
  };
  expect((await inTeam(count, work)).result).toBe(work());
});

test.each([
  ['every row', () => undefined],
  ['a sketch', () => createRandom(1)],
])('helpers take part when %s is reduced, and change nothing', async (_, random) => {
  const work = (poll) => digest(packedF4(...cyclic7, { random: random(), poll }));
  const alone = work();
  for (let wasHelped = false, tries = 0; !wasHelped; tries++) {
    expect(tries).toBeLessThan(50);
    const run = await inTeam(2, work);
    expect(run.result).toBe(alone);
    wasHelped = run.wasHelped;
  }
});

test('a term that the trace lacks is noticed, whichever thread meets it', async () => {
  const [prime, rows, width] = [268435399, 100, 400];
  const random = createRandom(1);
  const entry = (row, at) => (at >= rows ? 1 + (random.uint32() % 1000) : Number(at === row));
  const forms = Array.from({ length: rows }, (_, row) => Array.from({ length: width }, (_, at) => entry(row, at)));
  for (const row of forms) row[width - 1] = prime;
  const given = packForms(forms, prime);
  const { trace } = learn(given, prime, parseOrdering('dp', width));
  await inTeam(2, () => {
    for (let row = 0; row < rows; row++) {
      const changed = given.residues.with((row + 1) * (width - rows + 1) - 1, 1);
      const lanes = [0, 1, 2, 3].map((lane) => (lane === row % 4 ? changed : given.residues));
      expect(replay(trace, Array(4).fill(prime), lanes).map(Boolean)).toEqual(lanes.map((own) => own !== changed));
    }
  });
});

test.each([
  ['dp', {}],
  ['lp', {}],
  ['ds', { truncation: 1e6 }],
])('threads sort columns in %s whose first rows do not tell them apart', async (ordering, options) => {
  const ring = ringOver(32003, ordering, names(24));
  const random = createRandom(1);
  // The outer variables have few patterns and large exponents, and fill the keys. The inner ones keep the degree.
  const outer = (pattern) => Array(8).fill(1000 * pattern);
  const monomialOf = (pattern) => {
    const inner = Array.from({ length: 4 }, () => random.uint32() % 50);
    return [...outer(pattern), ...inner, ...inner.map((exponent) => 50 - exponent), ...outer(pattern)];
  };
  const terms = Array.from({ length: 12_000 }, (_, i) => ({ coefficient: 1, monomial: monomialOf(i % 23) }));
  const distinct = [...new Map(terms.map((term) => [term.monomial.join(), term])).values()];
  const given = [packPolynomials([distinct], 24), 32003, ring.ordering];
  const expected = digest(packPolynomials([ring.fromTerms(distinct)], 24).support);
  const { result } = await inTeam(2, () => [1, 2, 3].map(() => digest(packedF4(...given, options).support)));
  expect(result).toEqual(Array(3).fill(expected));
});

/** The monomials in three variables with exponents below these. */
const box = (x, y, z) =>
  Array.from({ length: x * y * z }, (_, i) => [i % x, Math.floor(i / x) % y, Math.floor(i / (x * y))]);

test.each([
  ['in a copy of a table that grows', 1, box(20, 20, 20), box(1, 300, 1)],
  ['in a table that is too large to copy', 3, box(46, 46, 46), box(4, 4, 4)],
])('helpers find the columns of long rows %s', async (_, count, tail, multipliers) => {
  const ring = ringOver(32003, 'dp', names(3));
  const random = createRandom(1);
  const polynomial = (monomials) =>
    ring.fromTerms(monomials.map((monomial) => ({ coefficient: 1 + (random.uint32() % 32002), monomial })));
  const multiples = polynomial(multipliers.map(([x, y, z]) => [200 + x, y, z]));
  const given = packPolynomials([polynomial([[200, 0, 0], ...tail]), multiples], 3);
  const work = () => {
    let steps = 0;
    return digest(packedF4(given, 32003, ring.ordering, { until: () => ++steps > 2 }));
  };
  expect((await inTeam(count, () => [work(), work()])).result).toEqual(Array(2).fill(work()));
});

/** Noonburg's system: many pairs, and rows that each reach a small part of the matrix. */
const noon = (x) =>
  x.map(
    (own) =>
      `10*${own}*(${x
        .filter((other) => other !== own)
        .map((other) => `${other}^2`)
        .join('+')})-11*${own}+10`,
  );

// With 70 variables, columns have no keys.
test.prop([fc.constantFrom(...edgePrimes.slice(3)), fc.constantFrom(7, 70), fc.integer({ min: 1, max: 3 }), fc.nat()], {
  numRuns: 4,
  examples: [[2147483647, 70, 1, 0]],
})(
  'rows that threads reduce in batches give the basis of blocks, and one trace',
  async (prime, variableCount, count, seed) => {
    const given = system(prime, variableCount, (ring) => noon(ring.variables.slice(0, 7)));
    const work = (poll) => ({
      basis: digest(packedF4(...given, { elimination: 'rows', poll })),
      learned: digest(learn(...given, { random: createRandom(seed), poll })),
    });
    const { result } = await inTeam(count, work);
    expect(result).toEqual(work());
    expect(result.basis).toBe(digest(packedF4(...given, { random: createRandom(seed), elimination: 'blocks' })));
  },
);

test.each([
  ['a large prime', finiteField(2n ** 255n - 19n), 1],
  ['a large prime', finiteField(2n ** 255n - 19n), 2],
  ['an extension', finiteField(2, { degree: 8 }), 1],
  ['an extension', finiteField(2, { degree: 8 }), 2],
])('helpers take part over %s, and change nothing (%#)', async (_, field, count) => {
  const ring = new PolynomialRing(field, names(6));
  const generators = parsed(
    ring,
    quadrics(ring, 6, 1).map((f, i) => (field.generator ? `${f}+a^${i}*x${i}^2` : f)),
  );
  const work = (poll) => f4(ring, generators, { random: createRandom(1), poll });
  const alone = work();
  for (let wasHelped = false, tries = 0; !wasHelped; tries++) {
    expect(tries).toBeLessThan(50);
    const run = await inTeam(count, work);
    expect(run.result).toEqual(alone);
    wasHelped = run.wasHelped;
  }
});

test.prop([fc.nat(120)], { numRuns: 4 })('helpers may leave at any time', async (polls) => {
  const { result } = await inTeam(3, (_, dismiss) => {
    let left = polls;
    return digest(packedF4(...cyclic7, { poll: () => left-- === 0 && dismiss() }));
  });
  expect(result).toBe(digest(packedF4(...cyclic7)));
});

test.prop([fc.nat(120)], { numRuns: 4 })('a run that is stopped leaves the team fit for the next', async (polls) => {
  const { result } = await inTeam(2, () => {
    let left = polls;
    const poll = () => {
      if (left-- === 0) throw new Error('stop');
    };
    expect(() => packedF4(...cyclic7, { poll })).toThrow('stop');
    return digest(packedF4(...cyclic7));
  });
  expect(result).toBe(digest(packedF4(...cyclic7)));
});

test('a run out of memory leaves the team fit for the next', async () => {
  const { result } = await inTeam(1, () => {
    expect(() => withKernel(undefined, ({ call }) => call.reserveBuffer(2 ** 30))).toThrow(OutOfMemoryError);
    return digest(packedF4(...cyclic7));
  });
  expect(result).toBe(digest(packedF4(...cyclic7)));
});

test('a memory that has run out serves the next task, with all its room', () => {
  const team = teamIn(teamwork.createMemory());
  const reserve = (words) => teamwork.lead(team, () => withKernel(undefined, ({ call }) => call.reserveBuffer(words)));
  expect(() => reserve(2 ** 30)).toThrow(OutOfMemoryError);
  expect(reserve(2 ** 27)).toBeGreaterThan(0);
  const work = () => digest(packedF4(...cyclic7, { random: createRandom(1) }));
  expect(teamwork.lead(team, work)).toBe(work());
});

test('a task that outgrows a stunted memory runs again in one of its own', () => {
  const stunted = new WebAssembly.Memory({ initial: 8, maximum: 8, shared: true });
  const work = () => digest(packedF4(...cyclic7, { random: createRandom(1) }));
  expect(teamwork.lead(teamIn(stunted), work)).toBe(work());
});

test('a leader keeps its kernel only for the next turn in the same memory, while that has room', () => {
  const kernelIn = (team) => teamwork.lead(team, () => withKernel(undefined, (kernel) => kernel));
  const keeps = (between, change) => {
    const team = teamIn(teamwork.createMemory());
    const first = kernelIn(team);
    between(team);
    return kernelIn({ ...team, control: team.control.slice(), turn: team.turn + 1, ...change }) === first;
  };
  const nothing = () => {};
  expect(keeps(nothing)).toBe(true);
  expect(keeps(nothing, { turn: turns + 2 })).toBe(false);
  expect(keeps(nothing, { memory: teamwork.createMemory(), memoryId: 1 })).toBe(false);
  expect(keeps(({ memory }) => memory.grow(2 ** 15))).toBe(false);
  expect(keeps(() => expect(withKernel(undefined, ({ team }) => team)).toBeUndefined())).toBe(false);
});

test.prop(
  [fc.array(fc.record({ size: fc.integer({ min: 4, max: 7 }), isElsewhere: fc.boolean() }), { maxLength: 6 })],
  {
    numRuns: 4,
  },
)('tasks that take turns in a memory change nothing for each other, whoever leads', async (tasks) => {
  const work = (size) => {
    const given = system(268435399, size, () => cyclic(size));
    const { basis, trace } = learn(...given);
    return digest([basis, replay(trace, Array(4).fill(given[1]), Array(4).fill(given[0].residues))]);
  };
  const results = [];
  for (const { size, isElsewhere } of tasks) {
    // Another leader leaves nothing as it was.
    if (isElsewhere) new Uint8Array(newTeam().memory.buffer, 0, staticBytes).fill(0xff);
    results.push((await inTeam(1, () => work(size))).result);
  }
  expect(results).toEqual(tasks.map(({ size }) => work(size)));
});

test('an instance that joins changes no byte of the memory', () => {
  const team = teamIn(teamwork.createMemory());
  const bytes = () => digest(new Uint8Array(team.memory.buffer));
  teamwork.lead(team, () => packedF4(...system(101, 4, () => cyclic(4))));
  const before = bytes();
  new Kernel(team).call.takeSeat();
  expect(bytes()).toBe(before);
});
