import { InputError, PolynomialRing } from '@modlift/polynomial';
import { chooseField, conflict, type FieldDeclaration, requestedSize } from './field';
import { located, within } from './located';
import type { Request } from './system';
import { checkVariableCount, parseVariables } from './variables';

/** What an input says about its ring. */
export interface Declaration extends FieldDeclaration {
  readonly variables?: readonly string[];
  readonly order?: string;
  /** The offsets to blame for faults. */
  readonly at?: { readonly variables?: number; readonly characteristic?: number; readonly order?: number };
}

/** The ring that the input's declaration and the options agree on. */
export function buildRing(text: string, declaration: Declaration, request: Request): PolynomialRing<unknown> {
  const { at = {}, order } = declaration;
  const wanted = requestedSize(request);
  const given = request.variables;
  const option = given === undefined ? undefined : within('the variables given', () => parseVariables(given));
  const variables = declaration.variables ?? option ?? [];
  const field = located(text, at.characteristic, () => chooseField(declaration, request, wanted, variables));
  const ring = located(text, at.variables, () => {
    checkVariableCount(variables.length);
    if (option && option.join() !== variables.join()) conflict('variables', variables.join(), option.join());
    const known = request.ring && [...request.ring.variables, field.generator?.name];
    const foreign = known && variables.find((name) => !known.includes(name));
    if (foreign) throw new InputError('variables', `${foreign} is not among the variables of the system`);
    return request.ring ?? new PolynomialRing(field, variables);
  });
  if (request.ring) return ring;
  if (request.order !== undefined) return new PolynomialRing(field, variables, request.order);
  return order === undefined ? ring : located(text, at.order, () => new PolynomialRing(field, variables, order));
}
