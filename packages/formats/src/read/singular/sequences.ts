import { inputLimits, type Polynomial } from '@modlift/polynomial';
import { flattened, type Ideal, idealOf } from './ideals';
import { checkCount } from './limits';
import { isIdeal, isSequence, type ScriptValue } from './scope';
import type { ScriptValues } from './values';

/** The list of these values, or the value itself if there is only one. */
export function listOf(items: ScriptValue[]): ScriptValue {
  return items.length === 1 ? items[0] : { type: 'list', items };
}

/** Reads expressions between commas. A list among them, such as `(x,y)` or `x(1..3)`, stands for its items. */
export function readItems(values: ScriptValues, take: (item: ScriptValue, at: number) => void): void {
  const { scanner } = values;
  do {
    const at = scanner.start;
    if (scanner.kind === '(' && opensList(values)) readBracketed(values, take);
    else {
      const value = values.expression();
      if (isSequence(value) && value.type === 'list') for (const item of value.items) take(item, at);
      else take(value, at);
    }
  } while (scanner.accept(','));
}

function readBracketed(values: ScriptValues, take: (item: ScriptValue, at: number) => void): void {
  const { scanner } = values;
  const at = scanner.start;
  if (scanner.depth++ > inputLimits.nesting) {
    scanner.refuse('limit', `brackets are nested too deeply: the limit is ${inputLimits.nesting}`);
  }
  scanner.next();
  readItems(values, take);
  scanner.expect(')', 'a comma or the closing bracket ")"');
  scanner.depth--;
  if (/^[-+*/^]$/.test(scanner.kind)) {
    scanner.refuse('ambiguous', 'to Singular these brackets hold a list, not an ideal: write ideal(…) for one', at);
  }
}

/** Whether a comma comes directly within one of the brackets that open here. */
function opensList({ scanner, evaluator }: ScriptValues): boolean {
  const { start } = scanner;
  let [leading, inner] = [0, 0];
  while (scanner.accept('(')) leading++;
  for (; leading > 0 && scanner.kind !== ';' && scanner.kind !== 'end'; scanner.next()) {
    if (scanner.kind === ',' && inner === 0) break;
    if (scanner.kind === '(' || scanner.kind === '[') inner++;
    else if (scanner.kind !== ')' && scanner.kind !== ']') continue;
    else if (inner > 0) inner--;
    else leading--;
  }
  const found = leading > 0 && scanner.kind === ',';
  // Nested lists look at the same text again, so looking has a price.
  evaluator.expansion.payTerms((scanner.start - start) / 128, start);
  scanner.seek(start);
  return found;
}

/** Reads expressions between commas, as one ideal. */
export function readIdeal(values: ScriptValues): Ideal {
  const { scanner, scope, ideals } = values;
  const start = scanner.start;
  let ideal: Ideal | undefined;
  let polynomials: Polynomial<unknown>[] = [];
  const append = (part: Ideal, at: number): Ideal => (ideal ? ideals.join(ideal, part, at) : part);
  readItems(values, (item, at) => {
    scope.countEntries(1, at);
    if (!isIdeal(item)) checkCount(scanner, 'generators in one ideal', polynomials.push(values.single(item, at)), at);
    else {
      if (polynomials.length > 0) ideal = append(idealOf(polynomials), at);
      polynomials = [];
      ideal = append(flattened(item), at);
    }
  });
  return ideal && polynomials.length === 0 ? ideal : append(idealOf(polynomials), start);
}

/** Reads an integer, an intvec, an intmat, a range such as `1..n`, or a repetition such as `1:n`. */
export function readIntegers(values: ScriptValues): number[] {
  const { scanner } = values;
  const at = scanner.start;
  const value = values.expression();
  const listed = (length: number, entry: (index: number) => number): number[] => {
    values.reserveEntries(length, at);
    return Array.from({ length }, (_, index) => entry(index));
  };
  if (isSequence(value)) return listed(value.items.length, (i) => values.toInteger(value.items[i], at));
  const first = values.toInteger(value, at);
  if (scanner.accept(':')) return listed(readCount(values), () => first);
  if (!scanner.accept('..')) return [first];
  const last = values.smallInteger();
  return listed(Math.abs(last - first) + 1, (i) => first + (first < last ? i : -i));
}

/** The n of `1:n`. The colon binds more tightly than any operator after it. */
function readCount(values: ScriptValues): number {
  const { scanner } = values;
  const at = scanner.start;
  const bracketed = scanner.accept('(');
  const value = bracketed ? values.expression() : scanner.kind === 'number' ? values.number() : values.name();
  if (bracketed) scanner.expect(')');
  const count = values.toInteger(value, at);
  return count >= 0 ? count : scanner.refuse('syntax', 'expected a count that is not negative', at);
}

/** Reads what `readIntegers` does, any number of times between commas, with or without brackets around them. */
export function readIntegerList(values: ScriptValues): number[] {
  const { scanner } = values;
  const integers: number[] = [];
  do {
    const at = scanner.start;
    if (scanner.kind === '(' && opensList(values)) {
      readBracketed(values, (item) => {
        values.scope.countEntries(1, at);
        integers.push(values.toInteger(item, at));
      });
    } else for (const n of readIntegers(values)) integers.push(n);
    values.scope.countEntries(1, at);
  } while (scanner.accept(','));
  return integers;
}
