// The field that the input's declaration and the options agree on.
import { modularInverse } from '@modlift/number-theory';
import {
  type Field,
  finiteField,
  InputError,
  type NumberField,
  numberField,
  PolynomialRing,
  primeField,
  rationals,
  Scanner,
} from '@modlift/polynomial';
import { characteristicOf, minimalPolynomialOf, shorten } from '@modlift/polynomial/internal';
import { checkCharacteristic, type FieldSize, parseFieldSize } from './characteristic';
import { within } from './located';
import type { Request } from './system';
import { checkVariableCount } from './variables';

/** What an input says about its field. */
export interface FieldDeclaration {
  readonly characteristic?: number | bigint;
  /** Holds the generator's name and minimal polynomial. In characteristic p that is still to be reduced. */
  readonly extension?: NumberField;
}

const degreeLimit = 10_000;

/** The name of a generator that nobody has named, unless a variable has it. */
const GENERATOR = 'a';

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

/** The size of the field that the request asks for, if it does. */
export function requestedSize({ ring, characteristic }: Request): FieldSize | undefined {
  if (ring) return { characteristic: characteristicOf(ring.field) };
  return characteristic === undefined || characteristic === null ? undefined : parseFieldSize(characteristic);
}

/** The name of the generator that the request asks for, if any. */
export function requestedGenerator(request: Request): string | undefined {
  const { ring, minimalPolynomial, characteristic } = request;
  if (ring) return ring.field.generator?.name;
  if (minimalPolynomial !== undefined) return parseExtension(minimalPolynomial).generator.name;
  return typeof characteristic === 'string' && requestedSize(request)?.degree !== undefined ? GENERATOR : undefined;
}

/** The field of a characteristic with a root of a polynomial. */
function extend({ characteristic: p, degree }: FieldSize, extension: NumberField): Field<unknown> {
  if (p === 0n) return extension;
  const minimalPolynomial = extension.minimalPolynomial.map(({ numerator, denominator }) => {
    const inverse = modularInverse(denominator, p);
    if (inverse !== undefined) return numerator * inverse;
    const reason = `the characteristic ${shorten(`${p}`)} divides a denominator or the leading coefficient`;
    throw new InputError('minimal-polynomial', `in the minimal polynomial: ${reason}`);
  });
  return finiteField(p, { name: extension.generator.name, minimalPolynomial, degree });
}

function groundField({ characteristic: p, degree }: FieldSize, variables: readonly string[]): Field<unknown> {
  if (degree === undefined) return p === 0n ? rationals : p < 2 ** 31 ? primeField(p) : finiteField(p);
  let name = [GENERATOR, 'w', 'z'].find((letter) => !variables.includes(letter)) ?? 'a0';
  while (variables.includes(name)) name += '0';
  return finiteField(p, { name, degree });
}

export function chooseField(
  { characteristic, extension }: FieldDeclaration,
  request: Request,
  wanted: FieldSize | undefined,
  variables: readonly string[],
): Field<unknown> {
  const declared = characteristic === undefined ? undefined : checkCharacteristic(characteristic);
  const size = wanted ?? { characteristic: declared ?? 0n };
  if ((declared ?? size.characteristic) !== size.characteristic) {
    conflict('characteristic', `${declared}`, `${size.characteristic}`);
  }
  const { ring, minimalPolynomial } = request;
  const requested =
    ring?.field ?? (minimalPolynomial === undefined ? undefined : extend(size, parseExtension(minimalPolynomial)));
  const own = extension && extend(size, extension);
  if (own && requested && minimalPolynomialOf(own) !== minimalPolynomialOf(requested)) {
    conflict('minimal-polynomial', minimalPolynomialOf(own) ?? '', minimalPolynomialOf(requested) ?? 'none');
  }
  return own ?? requested ?? groundField(size, variables);
}

export function conflict(code: string, declared: string, wanted: string): never {
  const what = code.replace('-', ' ');
  throw new InputError(
    code,
    `the input declares the ${what} ${shorten(declared, 60)}, but ${shorten(wanted, 60)} was asked for`,
  );
}
