import type { Declaration } from '../ring';
import { checkVariableCount } from '../variables';
import { readIdentifiers } from './names';
import { readIntegerList } from './sequences';
import { isInteger, type ScriptValues } from './values';

/** A `ring` statement. A minimal polynomial may yet make the field's generator of its one parameter. */
export interface RingStatement extends Declaration {
  readonly variables: readonly string[];
  readonly parameters?: readonly string[];
}

/** Reads what follows the word `ring`, up to the semicolon. */
export function readRingStatement(values: ScriptValues): RingStatement {
  const { scanner } = values;
  scanner.expect('name', 'the name of the ring');
  if (scanner.kind === ';') return { characteristic: 32003, variables: ['x', 'y', 'z'], order: 'dp' };
  scanner.expect('=');
  const characteristicAt = scanner.start;
  const field = readCoefficients(values);
  const variablesAt = scanner.end;
  const at = { characteristic: characteristicAt, variables: variablesAt };
  if (scanner.accept('[')) {
    const variables = readNames(values);
    scanner.expect(']');
    return { ...field, variables, order: 'dp', at };
  }
  scanner.expect(',', 'a comma and the variables');
  const bracketed = scanner.accept('(');
  const variables = bracketed ? readNames(values) : readName(values);
  if (bracketed) scanner.expect(')', 'a comma or the closing bracket of the variables');
  scanner.expect(',', 'a comma and an ordering, such as dp');
  const order = scanner.start;
  return { ...field, variables, order: readOrdering(values), at: { ...at, order } };
}

function readCoefficients(values: ScriptValues): { characteristic: bigint; parameters?: string[] } {
  const { scanner } = values;
  const bracketed = scanner.accept('(');
  const word = scanner.value;
  let characteristic = 0n;
  if (word === 'QQ') scanner.next();
  else if (word === 'ZZ' && scanner.match(/\s*\//y, scanner.end)) {
    scanner.next();
    scanner.next();
    characteristic = readCharacteristic(values);
  } else if (word === 'integer' && bracketed && scanner.match(/\s*,/y, scanner.end)) {
    scanner.next();
    scanner.next();
    return { characteristic: readModulus(values) };
  } else if (/^(?:real|complex|integer|ZZ|Float)$/.test(word)) {
    scanner.refuse('unsupported', `coefficients "${word}" are not supported: use 0 for Q, or a prime`);
  } else characteristic = readCharacteristic(values);
  if (!bracketed) return { characteristic };
  const parameters = scanner.accept(',') ? readNames(values) : [];
  scanner.expect(')');
  return { characteristic, parameters };
}

/** The rest of `(integer, p)` or `(integer, p, 1)`, which is how Singular declares a large prime. */
function readModulus(values: ScriptValues): bigint {
  const { scanner } = values;
  const at = scanner.start;
  const modulus = readCharacteristic(values);
  if (modulus === 0n || (scanner.accept(',') && readCharacteristic(values) !== 1n)) {
    scanner.refuse('unsupported', 'the integers are supported only modulo a prime, as in (integer,7)', at);
  }
  scanner.expect(')');
  return modulus;
}

function readCharacteristic(values: ScriptValues): bigint {
  const at = values.scanner.start;
  const value = values.expression();
  return isInteger(value) ? value.numerator : values.scanner.refuse('syntax', 'expected 0 or a prime', at);
}

function readNames(values: ScriptValues): string[] {
  const names: string[] = [];
  do checkVariableCount(names.push(...readName(values)));
  while (values.scanner.accept(','));
  return names;
}

function readName(values: ScriptValues): string[] {
  return readIdentifiers(values, 'the name of a variable');
}

/** The ordering's text, with its numbers worked out. */
function readOrdering(values: ScriptValues): string {
  const { scanner } = values;
  const readBlock = (): string => {
    const name = scanner.expect('name', 'an ordering, such as dp');
    if (!scanner.accept('(')) return name;
    const numbers = readIntegerList(values);
    scanner.expect(')');
    return `${name}(${numbers})`;
  };
  if (!scanner.accept('(')) return readBlock();
  const blocks = [readBlock()];
  while (scanner.accept(',')) blocks.push(readBlock());
  scanner.expect(')');
  return `(${blocks})`;
}
