import { InputError, inputLimits, Scanner } from '@modlift/polynomial';

/** @throws InputError if there are too many variables. */
export function checkVariableCount(count: number): void {
  if (count > inputLimits.variables) {
    throw new InputError('limit', `there are too many variables: the limit is ${inputLimits.variables}`);
  }
}

/** `x(1)`, `x(2)`, `x(3)` for the stem `x` and the range from 1 to 3, which may also run downwards. */
export function indexedNames(stems: readonly string[], first: number, last: number): string[] {
  const length = Math.abs(last - first) + 1;
  checkVariableCount(stems.length * length);
  return stems.flatMap((stem) => Array.from({ length }, (_, i) => `${stem}(${first + (first < last ? i : -i)})`));
}

/** The names in a list such as `x, y, z` or `t x(1..3)`, which is the rest of the scanner's text. */
export function readVariables(scanner: Scanner): string[] {
  const names: string[] = [];
  while (scanner.kind !== 'end') {
    const range = scanner.match(/\((\d{1,15})\.\.(\d{1,15})\)/y, scanner.end);
    const end = scanner.end + (range?.[0].length ?? 0);
    const name = scanner.expect('name', 'the name of a variable');
    if (range) scanner.seek(end);
    names.push(...(range ? indexedNames([name], Number(range[1]), Number(range[2])) : [name]));
    checkVariableCount(names.length);
    scanner.accept(',');
  }
  return names;
}

/** The names given as an option. */
export function parseVariables(variables: string | readonly string[]): string[] {
  return readVariables(new Scanner(typeof variables === 'string' ? variables : variables.join(',')));
}

/** The natural order: `x` before `y`, and `x2` before `x10`. */
export function compareNames(a: string, b: string): number {
  const key = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(30, '0'));
  const compare = (x: string, y: string): number => (x < y ? -1 : x > y ? 1 : 0);
  return compare(key(a), key(b)) || compare(a, b);
}
