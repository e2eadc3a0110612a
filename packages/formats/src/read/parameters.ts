// Which names are unknowns and which are parameters, by the input's declaration and the options.
import { type Field, InputError, type Polynomial, type RationalFunction } from '@modlift/polynomial';
import { parameterNamesOf, shorten } from '@modlift/polynomial/internal';
import { optionName } from './advice';
import { within } from './located';
import type { Request, System } from './system';
import { parseVariables } from './variables';

/** Makes a field of rational functions. */
export type Adjoin = (ground: Field<unknown>, parameters: readonly string[]) => Field<unknown>;

/** The arithmetic of rational functions is large, and most systems have no use for it. */
export async function loadFunctionField(): Promise<Adjoin> {
  return (await import('@modlift/multivariate')).functionField;
}

/** The names of an option. None if it is absent or empty. */
export function listedNames(request: Request, option: 'parameters' | 'unknowns'): string[] {
  const given = request[option] || [];
  if (![given].flat().every((name) => typeof name === 'string')) {
    throw new InputError('option', `expected names for ${optionName(request, option)}, as in ['a', 'b']`);
  }
  const names = within(`the ${option} given`, () => parseVariables(given));
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) throw new InputError('variables', `${optionName(request, option)} lists ${twice} twice`);
  return names;
}

/** The names that the caller has given as parameters or as unknowns. */
export function namesWithRoles(request: Request): string[] {
  if (request.ring) return parameterNamesOf(request.ring.field);
  return [...listedNames(request, 'parameters'), ...listedNames(request, 'unknowns')];
}

/** The names that the caller has given, in any role. */
export function declaredNames(request: Request): readonly string[] {
  const { ring, variables = [] } = request;
  return [
    ...(ring?.variables ?? within('the variables given', () => parseVariables(variables))),
    ...namesWithRoles(request),
  ];
}

interface Roles {
  readonly variables: readonly string[];
  readonly parameters: readonly string[];
}

/**
 * The roles once the options have had their say. Variables keep their order.
 * @param occurs Whether the input has a name that it does not declare.
 * @throws InputError if the options contradict each other or the input, or leave no unknown.
 */
export function assignRoles(declared: Roles, request: Request, occurs: (name: string) => boolean): Roles {
  const [given, unknowns] = [listedNames(request, 'parameters'), listedNames(request, 'unknowns')];
  const [asParameters, asUnknowns] = [optionName(request, 'parameters'), optionName(request, 'unknowns')];
  const known = [...declared.variables, ...declared.parameters];
  const refuse = (reason: string): never => {
    throw new InputError('variables', reason);
  };
  const refuseAbsent = (option: string, name: string): never => {
    const others = known.length > 0 ? `: its names are ${shorten(known.join(', '), 80)}` : '';
    const isGlued = known.some((other) => /^\p{L}{2,4}$/u.test(other) && other.includes(name));
    const hint = isGlued ? '. Write * for a product' : '';
    return refuse(`${option} lists ${name}, which the input does not have${others}${hint}`);
  };
  for (const name of unknowns) {
    if (given.includes(name)) refuse(`${name} is listed by both ${asParameters} and ${asUnknowns}: keep it in one`);
    if (declared.parameters.includes(name)) refuse(`${asUnknowns} lists ${name}, which the input makes a parameter`);
    if (!known.includes(name)) refuseAbsent(asUnknowns, name);
  }
  for (const name of given) if (!known.includes(name) && !occurs(name)) refuseAbsent(asParameters, name);
  const isUnknown = (name: string): boolean => (unknowns.length > 0 ? unknowns.includes(name) : !given.includes(name));
  const variables = declared.variables.filter(isUnknown);
  const moved = declared.variables.filter((name) => !isUnknown(name));
  const parameters = [...new Set([...declared.parameters, ...given, ...moved])];
  if (variables.length === 0 && moved.length > 0) refuse('every name is a parameter: leave at least one unknown');
  return { variables, parameters };
}

/** Warnings of listed names that none of several inputs in one ring has. No single reading can tell that these are typos. */
export function remarkOnAbsentNames(systems: readonly System[], request: Request): string[] {
  const [{ variables, field }] = systems.map(({ ring }) => ring);
  const has = (f: Polynomial<unknown>, index: number): boolean => f.some(({ monomial }) => monomial[index] > 0);
  const isIn = (f: Polynomial<unknown>, name: string): boolean => {
    const index = parameterNamesOf(field).indexOf(name);
    if (index < 0) return has(f, variables.indexOf(name));
    const fractions = f.map(({ coefficient }) => coefficient as RationalFunction<unknown>);
    return fractions.some(({ numerator, denominator }) => has(numerator, index) || has(denominator, index));
  };
  return (['parameters', 'unknowns'] as const).flatMap((option) =>
    listedNames(request, option)
      .filter((name) => !systems.some(({ polynomials }) => polynomials.some((f) => isIn(f, name))))
      .map((name) => `${optionName(request, option)} lists ${name}, which none of the polynomials has`),
  );
}
