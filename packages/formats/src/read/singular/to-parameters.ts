// A script is run as Singular would run it. Only its result learns that an option made parameters of some variables.
import { Evaluator, type FunctionField, type Polynomial, PolynomialRing, type Scanner } from '@modlift/polynomial';
import { isFunctionField } from '@modlift/polynomial/internal';
import type { Adjoin } from '../parameters';

/** The ring in which those of its parameters that the script declares as variables are variables. */
export function ringOfScript(
  ring: PolynomialRing<unknown>,
  declared: readonly string[],
  adjoin: Adjoin | undefined,
): PolynomialRing<unknown> {
  if (!adjoin || !isFunctionField(ring.field)) return ring;
  const { field: ground, variables: parameters } = ring.field.ring;
  const moved = parameters.filter((name) => declared.includes(name));
  const others = parameters.filter((name) => !declared.includes(name));
  if (moved.length === 0) return ring;
  return new PolynomialRing(others.length > 0 ? adjoin(ground, others) : ground, [...ring.variables, ...moved]);
}

/** A function that takes the polynomials of `ringOfScript` to the ring that it was made from. */
export function toParameters(
  source: PolynomialRing<unknown>,
  target: PolynomialRing<unknown>,
  scanner: Scanner,
): (f: Polynomial<unknown>) => Polynomial<unknown> {
  if (source === target) return (f) => f;
  const field = target.field as FunctionField<unknown>;
  const { ring } = field;
  const { expansion } = new Evaluator(target, scanner);
  const former = isFunctionField(source.field) ? source.field.ring.variables : undefined;
  const [asVariable, asParameter] = [source.variables, former ?? []].map((names) =>
    ring.variables.map((name) => names.indexOf(name)),
  );
  const embed = (f: Polynomial<unknown>): Polynomial<unknown> =>
    ring.fromTerms(f.map((term) => ({ ...term, monomial: asParameter.map((place) => term.monomial[place] ?? 0) })));
  return (f) => {
    const terms = f.map(({ coefficient, monomial }) => {
      const old = coefficient as typeof field.one;
      const numerator = former ? embed(old.numerator) : ring.constant(coefficient);
      const shift = asVariable.map((place) => monomial[place] ?? 0);
      return {
        // The denominator is free of the new parameters, so nothing cancels.
        coefficient: {
          numerator: ring.scale(numerator, ring.field.one, shift),
          denominator: former ? embed(old.denominator) : field.one.denominator,
        },
        monomial: monomial.slice(0, target.variables.length),
      };
    });
    return expansion.sum(terms, scanner.text.length);
  };
}
