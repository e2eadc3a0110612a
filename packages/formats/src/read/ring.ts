import {
  type Field,
  InputError,
  type NumberField,
  numberField,
  PolynomialRing,
  primeField,
  rationals,
  Scanner,
} from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import { located, within } from './located';
import type { Request } from './system';
import { checkVariableCount, parseVariables } from './variables';

/** What an input says about its ring. */
export interface Declaration {
  readonly variables?: readonly string[];
  readonly characteristic?: number | bigint;
  readonly order?: string;
  readonly extension?: NumberField;
  /** The offsets to blame for faults. */
  readonly at?: { readonly variables?: number; readonly characteristic?: number; readonly order?: number };
}

const degreeLimit = 10_000;

/** The characteristic with these digits. Digits that no message would show are left off. */
export function parseCharacteristic(digits: string): bigint {
  return BigInt(digits.replace(/^0+/, '').slice(0, 100));
}

/** The number field of a polynomial in one variable over Q. */
export function extensionOf(ring: PolynomialRing<unknown>, f: ReturnType<typeof ring.parse>): NumberField {
  const degree = f[0]?.monomial[0] ?? 0;
  if (degree > degreeLimit) {
    throw new InputError('limit', `the degree of the minimal polynomial is too large: the limit is ${degreeLimit}`);
  }
  const coefficients = new Array(degree + 1).fill(rationals.zero);
  for (const { coefficient, monomial } of f) coefficients[monomial[0]] = coefficient;
  return numberField(ring.variables[0], coefficients);
}

/** The number field of a minimal polynomial such as `a^2+1`. */
export function parseExtension(text: string): NumberField {
  return within('the minimal polynomial', () => {
    const names = new Set<string>();
    for (const scanner = new Scanner(text); scanner.kind !== 'end'; scanner.next()) {
      if (scanner.kind === 'name') checkVariableCount(names.add(scanner.value).size);
    }
    if (names.size !== 1) {
      throw new InputError('minimal-polynomial', `expected one variable, as in a^2+1, got ${names.size}`);
    }
    const ring = new PolynomialRing(rationals, [...names]);
    return extensionOf(ring, ring.parse(text));
  });
}

/** The number field that the request asks for, if any. */
export function requestedExtension({ ring, minimalPolynomial }: Request): NumberField | undefined {
  if (ring) return ring.field.generator ? (ring.field as NumberField) : undefined;
  return minimalPolynomial === undefined ? undefined : parseExtension(minimalPolynomial);
}

/** The ring that the input's declaration and the options agree on. */
export function buildRing(text: string, declaration: Declaration, request: Request): PolynomialRing<unknown> {
  const { at = {}, order } = declaration;
  const field = located(text, at.characteristic, () => chooseField(declaration, request));
  const given = request.variables;
  const option = given === undefined ? undefined : within('the variables given', () => parseVariables(given));
  const variables = declaration.variables ?? option ?? [];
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

function chooseField(declaration: Declaration, request: Request): Field<unknown> {
  const wanted = request.ring?.field.characteristic ?? request.characteristic;
  const base = primeFieldOf(declaration.characteristic ?? wanted ?? 0);
  const { characteristic } = base;
  if (wanted !== undefined && primeFieldOf(wanted).characteristic !== characteristic) {
    conflict('characteristic', `${characteristic}`, `${wanted}`);
  }
  const requested = requestedExtension(request);
  const extension = declaration.extension ?? requested;
  if (extension && (requested || request.ring) && minimalPolynomialOf(extension) !== minimalPolynomialOf(requested)) {
    conflict('minimal-polynomial', minimalPolynomialOf(extension) ?? '', minimalPolynomialOf(requested) ?? 'none');
  }
  if (!extension) return base;
  if (characteristic === 0) return extension;
  throw new InputError('unsupported', 'a minimal polynomial is supported in characteristic 0 only');
}

function primeFieldOf(characteristic: number | bigint): Field<unknown> {
  return characteristic === 0 || characteristic === 0n ? rationals : primeField(characteristic);
}

function conflict(code: string, declared: string, wanted: string): never {
  const what = code.replace('-', ' ');
  throw new InputError(
    code,
    `the input declares the ${what} ${shorten(declared, 60)}, but ${shorten(wanted, 60)} was asked for`,
  );
}

/** The text of a number field's minimal polynomial, and undefined for another field. */
export function minimalPolynomialOf(field: Field<unknown> | undefined): string | undefined {
  return field?.generator && field.format((field as NumberField).minimalPolynomial);
}
