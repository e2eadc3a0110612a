import { rationals } from '@modlift/polynomial';
import { flattened, idealOf } from './ideals';
import { checkCount } from './limits';
import { readIdentifiers } from './names';
import { isIntegerList, needsSingular } from './pass-over';
import { type Binding, integersOf, isIdeal, isMatrix, isSequence, type ScriptValue } from './scope';
import { readIdeal, readIntegerList, readItems } from './sequences';
import { isInteger, type ScriptValues } from './values';

/** Passes over the rest of the statement. */
type Skip = () => void;

/** Reads what follows the type in a declaration. */
export function readDeclaration(values: ScriptValues, type: string, skip: Skip): void {
  const { scanner, scope } = values;
  const names: [string, number][] = [];
  do {
    const at = scanner.start;
    for (const name of readIdentifiers(values)) {
      if (values.evaluator.lookUp(name)) scanner.refuse('variables', `${name} is a variable of the ring`, at);
      checkCount(scanner, 'declared names', names.push([name, at]), at);
    }
  } while (scanner.accept(','));
  let found: (ScriptValue | undefined)[];
  if (type === 'intmat' && names.length === 1) found = [readMatrix(values)];
  else if (!scanner.accept('=')) found = names.map(([, at]) => initialValue(values, type, at));
  else if (names.length === 1) found = [readValue(values, type, skip)];
  else {
    found = [];
    readItems(values, (item, at) => {
      if (found.push(convert(values, type, item, at)) > names.length) {
        scanner.refuse('syntax', `there are more values than the ${names.length} names`, at);
      }
    });
    if (found.length < names.length) scanner.unexpected(`a comma and the value of ${names[found.length][0]}`);
  }
  for (const [i, [name, at]] of names.entries()) scope.declare(name, type, found[i], at);
}

/** Reads an assignment to a declared name, or to one of its entries. */
export function readAssignment(values: ScriptValues, skip: Skip): void {
  const { scanner, scope } = values;
  const { start: at, value: word } = scanner;
  const [name, other] = scope.bindings.has(word) || scope.isStem(word) ? readIdentifiers(values) : [];
  const binding = scope.bindings.get(name);
  if (!binding) {
    const reason = `"${word}" is neither declared nor a supported command, and could change the ideal`;
    scanner.refuse('unsupported', reason, at);
    return;
  }
  if (other) scanner.refuse('unsupported', 'assigning to several names at once is not supported', at);
  if (scanner.kind === '[') scope.assign(binding, readEntry(values, values.boundValue(name, binding, at), at), at);
  else {
    scanner.expect('=');
    if (!readAddends(values, name, binding)) scope.assign(binding, readValue(values, binding.type, skip), at);
  }
  binding.used = false;
  binding.at = at;
}

/** Reads `[k] = …`, and gives the ideal or the intvec with that entry. */
function readEntry(values: ScriptValues, old: ScriptValue, at: number): ScriptValue {
  const { scanner } = values;
  if (!isIdeal(old) && !(isSequence(old) && old.type === 'intvec')) scanner.unexpected('"="');
  scanner.expect('[');
  const index = values.smallInteger();
  if (index < 1) scanner.refuse('syntax', `${isIdeal(old) ? 'generators' : 'entries'} are counted from 1`, at);
  scanner.expect(']');
  scanner.expect('=');
  if (isMatrix(old)) values.refuseMatrix(at);
  if (isIdeal(old)) {
    values.scope.picksGenerators = true;
    return values.ideals.withGenerator(old, index, values.single(values.expression(), at), at);
  }
  const items = isSequence(old) ? old.items : [];
  const length = Math.max(index, items.length);
  values.reserveEntries(length, at);
  const entry = convert(values, 'int', values.expression(), at) as ScriptValue;
  const entries = Array.from({ length }, (_, i) => (i === index - 1 ? entry : (items[i] ?? rationals.zero)));
  return { type: 'intvec', items: entries };
}

/** Reads the right side of `f = f + …` without touching the terms that f has. False if the statement is another. */
function readAddends(values: ScriptValues, name: string, binding: Binding): boolean {
  const { scanner } = values;
  const { start, text } = scanner;
  const grows = text.startsWith(name, start) && scanner.match(/\s*[-+]/y, start + name.length);
  if (binding.type !== 'poly' || !grows || needsSingular(values)) return false;
  scanner.seek(start + name.length);
  const terms = values.single(values.expression(), start);
  values.evaluator.expansion.payTerms(terms.length / 8, start);
  binding.addends ??= [];
  for (const term of terms) binding.addends.push(term);
  return true;
}

/** Reads `[rows][columns] = …`. Singular fills up with zeros, and drops the entries that do not fit. */
function readMatrix(values: ScriptValues): ScriptValue {
  const { scanner } = values;
  const at = scanner.start;
  const [rows, columns] = [0, 1].map(() => {
    scanner.expect('[', 'the size of the matrix, as in [2][2]');
    const size = values.smallInteger();
    scanner.expect(']');
    return size > 0 ? size : scanner.refuse('syntax', 'expected a positive size', at);
  });
  values.reserveEntries(rows * columns, at);
  const given = scanner.accept('=') ? readIntegerList(values) : [];
  const entries = Array.from({ length: rows * columns }, (_, i) => given[i] ?? 0);
  return integersOf('intmat', entries);
}

function initialValue(values: ScriptValues, type: string, at: number): ScriptValue | undefined {
  return type === 'ideal' ? idealOf([]) : convert(values, type, rationals.zero, at);
}

/** Undefined for a value that only Singular could compute. That does no harm unless the ideal needs it. */
function readValue(values: ScriptValues, type: string, skip: Skip): ScriptValue | undefined {
  const { scanner } = values;
  const at = scanner.start;
  if (type === 'ideal') return readIdeal(values);
  if (type === 'intvec' && isIntegerList(values)) return integersOf(type, readIntegerList(values));
  if (type === 'intmat') scanner.refuse('unsupported', 'an intmat must be given its entries where it is declared');
  if (/^(?:list|string|intvec)$/.test(type) || (type !== 'def' && needsSingular(values))) {
    skip();
    return undefined;
  }
  return convert(values, type, values.expression(), at);
}

function convert(values: ScriptValues, type: string, value: ScriptValue, at: number): ScriptValue | undefined {
  const { numbers } = values.scope;
  switch (type) {
    case 'poly':
    case 'number':
      return numbers.typed({ terms: values.single(value, at) }, type);
    case 'ideal':
      return flattened(values.toIdeal(value, at));
    case 'def':
      return isSequence(value) && value.type === 'list' ? values.scalar(value, at) : value;
    case 'int':
    case 'bigint':
      return isInteger(value)
        ? numbers.cast(value, type, at)
        : values.scanner.refuse('syntax', 'expected an integer', at);
    case 'intvec':
      return isInteger(value) ? { type, items: [value] } : isSequence(value) ? value : undefined;
    default:
      return undefined;
  }
}
