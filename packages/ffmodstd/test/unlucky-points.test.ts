import { fc, test } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import { createRandom } from '@modlift/number-theory';
import { residueField } from '@modlift/number-theory/internal';
import { expect, vi } from 'vitest';
import { inRing } from '../../../test/ideals';
import { ffModStd } from '../src';
import { AtPoints } from '../src/at-points';
import { ringOver } from './ideals';

/** Makes 2 of each random element in the first surveys, and of one in every so many elsewhere. */
function force(surveys, period) {
  const prototype = Object.getPrototypeOf(residueField(2));
  const [{ random }, { survey }] = [prototype, AtPoints.prototype];
  const gaps = createRandom(period);
  let [gap, left, isForced] = [period, surveys, false];
  vi.spyOn(prototype, 'random').mockImplementation(function (source) {
    if (!isForced && gap-- > 0) return random.call(this, source);
    gap = period + (gaps.uint32() % period);
    return 2;
  });
  return vi.spyOn(AtPoints.prototype, 'survey').mockImplementation(function () {
    isForced = left-- > 0;
    const found = survey.call(this);
    isForced = false;
    return found;
  });
}

/** At a = 2 each has no input, fewer terms or other leading monomials. */
const systems = [
  ['x^2+a*y', 'x^2+2*y+b*x'],
  ['a*x+y-1', '2*x+y-b'],
  ['x-y', '(a+1)*x-3*y'],
  ['x/(a-2)+y^2', 'x*y-b'],
  ['y-(a-1)*x', 'x*(y-x-1)'],
  ['y-(a-1)*x', 'x*(y-x-1)*(x-b)', 'x*(y-x-1)*(x-a)'],
];

const characteristic = fc.constantFrom(0, 32003, 2147483647);

test.prop(
  [characteristic, fc.constantFrom(...systems), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 9, max: 30 })],
  {
    numRuns: 50,
  },
)('forced unlucky points change nothing', async (p, system, surveys, period) => {
  const ring = ringOver(p);
  const generators = inRing(ring, system);
  vi.restoreAllMocks();
  const survey = force(surveys, period);
  const basis = await ffModStd(ring, generators, { seed: period });
  expect(basis.polynomials()).toEqual(buchberger(ring, generators));
  // What was learned at the unlucky point has been thrown away.
  expect(survey.mock.calls.length).toBeGreaterThan(surveys);
});
