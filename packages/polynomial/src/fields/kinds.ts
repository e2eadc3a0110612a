// What other packages ask of a field whose kind they do not know.
import { type Modulus, type Residue, type ResidueField, residueField } from '@modlift/number-theory/internal';
import type { Field } from './field';
import { type FiniteField, fieldOfResidues, formatDigits, formatInGenerator } from './finite-field';
import type { NumberField } from './number-field';
import { primeField } from './prime-field';

function asFinite(field: Field<unknown>): FiniteField | undefined {
  return 'residues' in field ? (field as FiniteField) : undefined;
}

export function isNumberField(field: Field<unknown>): field is NumberField {
  return field.generator !== undefined && field.characteristic === 0;
}

/** The degree of a finite field over its prime field, and 1 for any other field. */
export function extensionDegreeOf(field: Field<unknown>): number {
  return asFinite(field)?.degree ?? 1;
}

/** The characteristic, with all its digits. */
export function characteristicOf(field: Field<unknown>): bigint {
  const ground = (field as { ring?: { field: Field<unknown> } }).ring?.field ?? field;
  return asFinite(ground)?.prime ?? BigInt(field.characteristic);
}

/** The characteristic as JSON holds it: a number below 2^53, and a string of digits above. */
export function plainCharacteristicOf(field: Field<unknown>): number | string {
  return Number.isSafeInteger(field.characteristic) ? field.characteristic : `${characteristicOf(field)}`;
}

/** The text of the generator's minimal polynomial, if the field has a generator. */
export function minimalPolynomialOf(field: Field<unknown> | undefined): string | undefined {
  if (!field?.generator) return undefined;
  if (isNumberField(field)) return field.format(field.minimalPolynomial);
  const { prime, minimalPolynomial = [] } = field as FiniteField;
  return formatDigits(minimalPolynomial, prime, field.generator.name);
}

/** An element of a finite field with its digits from 0 to p − 1, where `format` takes those nearest to zero. */
export function formatElement(field: Field<Residue>, a: Residue): string {
  const digits = field.generator && asFinite(field)?.residues.presentation.digits(BigInt(a));
  return digits ? formatInGenerator(digits, field.generator.name) : `${a}`;
}

/** A finite field as plain data, and undefined in characteristic 0. */
export function modulusOf(field: Field<unknown>): Modulus | undefined {
  return asFinite(field)?.residues.modulus ?? (field.characteristic || undefined);
}

/** The arithmetic of a finite field, on the same elements. */
export function residuesOf<R extends Residue>(field: Field<R>): ResidueField<R> {
  const residues: ResidueField = asFinite(field)?.residues ?? residueField(field.characteristic);
  return residues as ResidueField<R>;
}

/** The finite field that some plain data stands for. */
export function fieldModulo(modulus: Modulus): Field<Residue> {
  if (typeof modulus === 'number') return primeField(modulus);
  return fieldOfResidues(residueField(modulus), modulus.minimalPolynomial.length > 2 ? 'a' : undefined);
}
