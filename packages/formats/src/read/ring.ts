import { type Field, InputError, type Ordering, PolynomialRing, parseOrdering } from '@modlift/polynomial';
import { parameterNamesOf, restrictOrdering } from '@modlift/polynomial/internal';
import { chooseField, conflict, type FieldDeclaration, requestedSize } from './field';
import { located, within } from './located';
import { type Adjoin, assignRoles, loadFunctionField, namesWithRoles } from './parameters';
import type { Request, System } from './system';
import { checkVariableCount, parseVariables } from './variables';

/** What an input says about its ring. */
export interface Declaration extends FieldDeclaration {
  readonly variables?: readonly string[];
  readonly parameters?: readonly string[];
  /** Whether the variables are only the names that were found, so that the input has no others. */
  readonly isInferred?: boolean;
  readonly order?: string;
  /** The offsets to blame for faults. */
  readonly at?: { readonly variables?: number; readonly characteristic?: number; readonly order?: number };
}

/** The ring that the input's declaration and the options agree on. */
export async function loadRing(
  text: string,
  declaration: Declaration,
  request: Request,
): Promise<PolynomialRing<unknown>> {
  const hasParameters = declaration.parameters?.length || namesWithRoles(request).length;
  return buildRing(text, declaration, request, hasParameters ? await loadFunctionField() : undefined);
}

/** Like `loadRing`, for a caller that has loaded what parameters need if there may be any. */
export function buildRing(
  text: string,
  declaration: Declaration,
  request: Request,
  adjoin: Adjoin | undefined,
): PolynomialRing<unknown> {
  const { at = {}, order } = declaration;
  const wanted = requestedSize(request);
  const given = request.variables;
  const option = given === undefined ? undefined : within('the variables given', () => parseVariables(given));
  const own = declaration.parameters ?? [];
  const names = declaration.variables ?? option?.filter((name) => !own.includes(name)) ?? [];
  const ground = located(text, at.characteristic, () => chooseField(declaration, request, wanted, names));
  located(text, at.variables, () => {
    checkVariableCount(names.length + own.length);
    // The ring's own checks find a name that is declared twice.
    if (!request.ring) new PolynomialRing(ground, [...names, ...own]);
    else checkFits(request.ring, names, own);
  });
  if (request.ring) return request.ring;

  const occurs = (name: string): boolean =>
    request.hasMoreInput || option !== undefined || (!declaration.isInferred && text.includes(name));
  const { variables, parameters } = assignRoles({ variables: names, parameters: own }, request, occurs);
  checkVariableCount(variables.length + parameters.length);
  if (option && option.filter((name) => !parameters.includes(name)).join() !== variables.join()) {
    located(text, at.variables, () => conflict('variables', names.join(), option.join()));
  }
  const field =
    adjoin && parameters.length > 0
      ? located(text, at.characteristic, () => adjoin(checkGround(ground, parameters), parameters))
      : ground;
  if (request.order !== undefined) return new PolynomialRing(field, variables, request.order);
  const ordering = order === undefined ? 'dp' : located(text, at.order, () => induced(order, names, variables));
  return new PolynomialRing(field, variables, ordering);
}

function checkGround(field: Field<unknown>, [first]: readonly string[]): Field<unknown> {
  if (!field.generator) return field;
  const { name } = field.generator;
  const reason = `the parameter ${first} is not supported beside the algebraic number ${name}`;
  throw new InputError('unsupported', `${reason}: make ${name} an unknown, with its minimal polynomial as an equation`);
}

/** @throws InputError unless the ring has the names that a further input declares. */
function checkFits(ring: PolynomialRing<unknown>, variables: readonly string[], parameters: readonly string[]): void {
  const own = parameterNamesOf(ring.field);
  const known = [...ring.variables, ...own, ring.field.generator?.name];
  const foreign = variables.find((name) => !known.includes(name));
  if (foreign) throw new InputError('variables', `${foreign} is not among the variables of the system`);
  const other = parameters.find((name) => !own.includes(name));
  if (other) throw new InputError('variables', `${other} is not among the parameters of the system`);
}

function induced(order: string, names: readonly string[], kept: readonly string[]): Ordering {
  const ordering = parseOrdering(order, names.length);
  const isKept = names.map((name) => kept.includes(name));
  return isKept.includes(false) ? restrictOrdering(ordering, isKept) : ordering;
}

/** The variables and the ordering that the input names, without what the ring has as parameters. */
export function declaredPart(
  { variables, order }: Declaration,
  { field }: PolynomialRing<unknown>,
): Pick<System, 'declaredVariables' | 'declaredOrder'> {
  const parameters = parameterNamesOf(field);
  const kept = variables?.filter((name) => !parameters.includes(name));
  if (!variables || !kept || kept.length === variables.length) {
    return { declaredVariables: variables, declaredOrder: order };
  }
  return {
    declaredVariables: kept,
    declaredOrder: order && kept.length > 0 ? induced(order, variables, kept).name : undefined,
  };
}
