import { isDeepStrictEqual } from 'node:util';
import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import * as modlift from '../src';
import { forgeryNames, forgingStore, forgingWorker } from './forger';

const conics = ['x^2+y^2-5', 'x*y-2'];
const mixed = ['x^2*(x^2-2)*(x-1)', 'y^2-x*y'];
const cusps = 'y^2*z^2 - x^3*z - x^4';
const nodal = 'y^2*z - x^3 - x^2*z';
const milnor = ['x^2+y^3+x^3', 'x*y+y^4'];

const call =
  (command, ...args) =>
  (options) => {
    const own = args.at(-1)?.constructor === Object ? args.at(-1) : undefined;
    return command(...args.slice(0, own && -1), { ...own, ...options });
  };

const commands = {
  'gb of variables': call(modlift.groebner, ['x', 'y']),
  gb: call(modlift.groebner, conics),
  'gb in lex': call(modlift.groebner, conics, { order: 'lex' }),
  'gb of forms': call(modlift.groebner, ['x^2-y*z', 'x*y-z^2'], { order: 'lex' }),
  'gb after a degree fall': call(modlift.groebner, ['x^2*y-1', 'x*y^2-x']),
  'gb in ds': call(modlift.groebner, milnor, { order: 'ds' }),
  'gb in ls': call(modlift.groebner, milnor, { order: 'ls' }),
  'gb of a local curve': call(modlift.groebner, ['x^2+x*y^3', 'x*y+x*y^2'], { order: 'ds' }),
  'gb over a number field': call(modlift.groebner, ['x^2+a*y', 'x*y-a-1'], { minimalPolynomial: 'a^2+1' }),
  reduce: call(modlift.reduce, ['x^2', 'x*y', 'y^2'], ['x^2+3*x+y', 'x*y+1']),
  contains: call(modlift.contains, ['x^2', 'x*y', 'y^2'], ['x^2+x*y', 'x+y']),
  eliminate: call(modlift.eliminate, ['x-t^2', 'y-t^3', 'z-t^4'], 't'),
  intersect: call(modlift.intersect, ['x-1', 'y'], ['x', 'y-2']),
  quotient: call(modlift.quotient, ['x^3*y', 'y^2-x^2'], ['x']),
  saturate: call(modlift.saturate, ['x^3*(y-1)', 'x*(z-2)'], ['x']),
  idealsEqual: call(modlift.idealsEqual, ['x+y', 'x-y'], ['x', 'y']),
  hilbert: call(modlift.hilbert, ['x^2-y*z', 'x*y-z^2']),
  verify: call(modlift.verify, conics, ['x*y-2', 'x^2+y^2-5', 'y^3+2*x-5*y+1']),
  radical: call(modlift.radical, mixed),
  primes: call(modlift.primes, mixed),
  decompose: call(modlift.decompose, mixed),
  solve: call(modlift.solve, ['(x^2+1)*(x-2)^2', 'y^2-3'], { complex: true }),
  singularLocus: call(modlift.singularLocus, cusps),
  jacobianIdeal: call(modlift.jacobianIdeal, cusps),
  normalize: call(modlift.normalize, 'y^2 - x^3*(x-1)^2', { local: true }),
  'adjoint of a nodal curve': call(modlift.adjoint, nodal),
  ...Object.fromEntries(
    ['modLocIQ', 'LA', 'IQ', 'locIQ'].map((method) => [
      `adjoint by ${method}`,
      call(modlift.adjoint, cusps, { method }),
    ]),
  ),
  'adjoint forms': call(modlift.adjoint, nodal, { degree: 2 }),
};

const answerOf = async (name, options) => ({ ...(await commands[name](options)), statistics: undefined });

const forgery = fc.record({
  kind: fc.constantFrom(...forgeryNames),
  choice: fc.nat(),
  problem: fc.option(fc.nat(3), { nil: undefined, freq: 2 }),
});
const forgers = { store: forgingStore, worker: forgingWorker };

describe.each(Object.keys(commands))('%s', (name) => {
  let honest = null;
  const numRuns = /adjoint by|normalize/.test(name) ? 5 : 12;

  test.prop([forgery, fc.constantFrom('store', 'store', 'worker'), fc.nat()], { numRuns, endOnFailure: true })(
    'images that were forged to pass the test do not change a proved result',
    async (how, forger, seed) => {
      honest ??= await answerOf(name, { prove: true, threads: 1 });
      expect(await answerOf(name, { ...forgers[forger](seed, how), seed, prove: true })).toEqual(honest);
    },
  );
});

test.each([
  ['gb of variables', 'store', 'multiple'],
  ['gb', 'worker', 'changed'],
  ['gb in ds', 'store', 'extra'],
  ['gb in ls', 'store', 'multiple'],
  ['gb over a number field', 'store', 'multiple'],
  ['reduce', 'store', 'extra'],
  ['radical', 'store', 'multiple'],
  ['primes', 'store', 'multiple', 'primdec/components'],
  ['adjoint of a nodal curve', 'store', 'multiple'],
  ['adjoint by LA', 'store', 'multiple', 'curves/forms'],
  ['adjoint by LA', 'store', 'vanishing', 'curves/forms'],
])(
  '%s: a %s with %s terms misleads a run that has a known seed and no proof',
  async (name, forger, kind, problem = undefined) => {
    const [probable, proved] = [
      await answerOf(name, { threads: 1 }),
      await answerOf(name, { threads: 1, prove: true }),
    ];
    let misled = 0;
    for (let choice = 0; choice < 6; choice++) {
      const forged = (options) => answerOf(name, { ...forgers[forger](1, { kind, choice, problem }), ...options });
      if (!isDeepStrictEqual(await forged({ seed: 1 }), probable)) misled++;
      expect(await forged({})).toEqual(probable);
      expect(await forged({ seed: 1, prove: true })).toEqual(proved);
    }
    expect(misled).toBeGreaterThan(0);
  },
);
