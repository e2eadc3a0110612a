import { type Field, InputError, type Ordering, PolynomialRing, parseOrdering } from '@modlift/polynomial';
import { parameterNamesOf, restrictOrdering } from '@modlift/polynomial/internal';
import { optionName } from './advice';
import { chooseField, conflict, type FieldDeclaration, requestedSize } from './field';
import { located, within } from './located';
import { type Adjoin, assignRoles, listedNames, loadFunctionField, namesWithRoles } from './parameters';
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
  const names = declaration.variables ?? option ?? [];
  const claimed = option?.find((name) => own.includes(name));
  if (claimed) {
    throw new InputError(
      'variables',
      `${optionName(request, 'variables')} lists ${claimed}, which the input makes a parameter`,
    );
  }
  const ground = located(text, at.characteristic, () => chooseField(declaration, request, wanted, names));
  located(text, at.characteristic, () => checkGround(ground, [...own, ...listedNames(request, 'parameters')]));
  located(text, at.variables, () => {
    checkVariableCount(names.length + own.length);
    // The ring's own checks find a name that is declared twice.
    if (!request.ring) new PolynomialRing(ground, [...names, ...own]);
    else checkFits(request.ring, names, own);
  });
  if (request.ring) return request.ring;

  const occurs = (name: string): boolean =>
    request.hasMoreInput || option !== undefined || (!declaration.isInferred && hasName(text, name));
  const { variables, parameters } = assignRoles({ variables: names, parameters: own }, request, occurs);
  checkVariableCount(variables.length + parameters.length);
  if (option && option.filter((name) => !parameters.includes(name)).join() !== variables.join()) {
    located(text, at.variables, () => conflict('variables', names.join(), option.join()));
  }
  located(text, at.characteristic, () => checkGround(ground, parameters));
  const field = adjoin && parameters.length > 0 ? adjoin(ground, parameters) : ground;
  if (request.order !== undefined) return new PolynomialRing(field, variables, request.order);
  const ordering = order === undefined ? 'dp' : located(text, at.order, () => induced(order, names, variables));
  return new PolynomialRing(field, variables, ordering);
}

/** @throws InputError if there are parameters beside a generator. */
function checkGround({ generator }: Field<unknown>, parameters: readonly string[]): void {
  if (!generator || parameters.length === 0) return;
  const { name } = generator;
  const reason = `parameters need Q or a prime field, and this field has the generator ${name}`;
  throw new InputError('unsupported', `${reason}: make that an unknown, with its minimal polynomial as an equation`);
}

/** Whether the text has the name, other than as a part of a longer one. */
function hasName(text: string, name: string): boolean {
  const stem = name.replace(/[([].*/, '');
  for (let at = text.indexOf(stem); at >= 0; at = text.indexOf(stem, at + 1)) {
    if (!/[\p{L}_]/u.test(text[at - 1] ?? '') && !/[\p{L}\d_]/u.test(text[at + stem.length] ?? '')) return true;
  }
  return false;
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
