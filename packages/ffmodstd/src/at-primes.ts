// Over Q(t): the image modulo a prime is interpolated from points.
import {
  agreesAtFreshPoints,
  discover,
  drive,
  fillShape,
  type Sampling,
  type Setting,
  type Shape,
  unlessUnlucky,
} from '@modlift/interpolation/internal';
import { type Algorithm, DIVIDES_DENOMINATOR, reduceAll } from '@modlift/modstd/internal';
import type { Image, ModularAlgorithm, PrimeContext, Rejection } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import type { Rational } from '@modlift/number-theory';
import { residueField } from '@modlift/number-theory/internal';
import { AtPoints, type Outline, type Survey } from './at-points';
import { digestOf, partsOf } from './image';
import { functionsOf, type ParametricSystem, valuesOf } from './system';

export interface FunctionFacts<Facts> extends Outline<Facts> {
  readonly shape: Shape;
}

interface Plan<Facts> extends Omit<Survey<Facts>, 'outline'> {
  readonly shape: Shape;
}

/** A prime is given up after so many surveys and interpolations have failed. */
const ATTEMPTS = 3;

/** In a smaller field, random points are too often bad, and polynomials too often the same function. */
const LEAST_PRIME = 2 ** 8;

const TOO_FEW_POINTS: Rejection = { type: 2, reason: 'it has too few good values for the parameters' };

/** An algorithm modulo the primes, with the parameters left in. */
export function atPrimesAndPoints<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
): ModularAlgorithm<Parameters & ParametricSystem<Rational>, Plan<Facts>, FunctionFacts<Facts>> {
  type Input = Parameters & ParametricSystem<Rational>;
  type Opened = { setting: Setting<number>; box: AtPoints<number, Parameters, Facts> };
  type Learned = { image: Image<FunctionFacts<Facts>>; plan: Plan<Facts> };

  function open(input: Input, prime: number, context: PrimeContext): Opened | Rejection {
    const functions = functionsOf(input);
    const residues = reduceAll(functions.coefficients, prime);
    if (!residues) return DIVIDES_DENOMINATOR;
    if (prime < LEAST_PRIME) return TOO_FEW_POINTS;
    const setting = { ...context, field: residueField(prime), variableCount: input.parameterCount };
    return { setting, box: new AtPoints(algorithm, input, valuesOf(setting.field, functions, residues), setting) };
  }

  function sample<Result>(
    { box }: Opened,
    how: Omit<Survey<Facts>, 'outline'>,
    sampling: Sampling<number, Result>,
  ): Result | undefined {
    return drive(unlessUnlucky(sampling), (points) => box.rowsAt(how, points));
  }

  /** One trace, its replays at the points that the interpolation asks for, and a test at fresh points from scratch. */
  function attempt(opened: Opened): Learned | undefined {
    const survey = opened.box.survey();
    if (!survey) return undefined;
    const { outline, pattern, steps } = survey;
    const found = sample(opened, survey, discover(opened.setting, [...outline.terms.lengths]));
    if (!found) return undefined;
    const { shape, coefficients } = found;
    if (!sample(opened, { pattern }, agreesAtFreshPoints(opened.setting, shape, coefficients))) return undefined;
    const image = {
      signature: `${pattern.signature} with ${digestOf(outline.terms, shape)}`,
      facts: { ...outline, shape },
      residues: opened.setting.field.pack(coefficients),
      layout: { lengths: partsOf(shape) },
    };
    return { image, plan: { pattern, steps, shape } };
  }

  function learn(input: Input, prime: number, context: PrimeContext): Learned | Rejection {
    const opened = open(input, prime, context);
    if (isRejection(opened)) return opened;
    for (let count = 0; count < ATTEMPTS; count++) {
      const learned = attempt(opened);
      if (learned) return learned;
    }
    return TOO_FEW_POINTS;
  }

  return {
    name: `ffmodstd/${algorithm.name}`,
    image(input, prime, context) {
      const learned = learn(input, prime, context);
      return isRejection(learned) ? learned : learned.image;
    },
    shortcut: {
      learn,
      replay: (input, plan, primes, context) =>
        primes.map((prime) => {
          const opened = open(input, prime, context);
          if (isRejection(opened)) return opened;
          const { setting } = opened;
          const coefficients = sample(opened, plan, fillShape(setting, plan.shape));
          const fits = coefficients && sample(opened, plan, agreesAtFreshPoints(setting, plan.shape, coefficients));
          return fits ? setting.field.pack(coefficients) : undefined;
        }),
    },
  };
}
