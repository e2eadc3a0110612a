import { indexedNames } from '../variables';
import { callFunction } from './functions';
import { isIdeal, isMatrix, isSequence, type ScriptValue } from './scope';
import { listOf, readIntegers } from './sequences';
import { ScriptValues } from './values';

/** Expressions whose names are variables, declared values, or calls with further expressions as arguments. */
export class ScriptExpressions extends ScriptValues {
  name(): ScriptValue {
    const { value: word } = this.scanner;
    const isTaken = this.scope.bindings.has(word) || this.scope.isStem(word) || this.evaluator.lookUp(word);
    return (isTaken ? undefined : callFunction(this, word)) ?? readName(this);
  }
}

/** Reads `x`, `x(i+1)`, `x(1..n)` or `x(1..2)(1..3)`, and gives the names that it stands for. */
export function readIdentifiers(values: ScriptValues, description = 'a name'): string[] {
  const { scanner } = values;
  const at = scanner.start;
  let names = [scanner.expect('name', description)];
  while (scanner.accept('(')) {
    const first = values.smallInteger();
    names = indexedNames(names, first, scanner.accept('..') ? values.smallInteger() : first);
    values.evaluator.expansion.payTerms((names.length - 1) / 4, at);
    scanner.expect(')');
  }
  return names;
}

/** Reads a name that is no call, with its indices, and gives its value. */
function readName(values: ScriptValues): ScriptValue {
  const { scanner, scope } = values;
  const { start: at, value: stem } = scanner;
  if (!scope.isStem(stem) && scanner.match(/\s*\(/y, scanner.end)) {
    const reason = values.evaluator.lookUp(stem) ? `write ${stem}*(…) for a product` : `${stem}(…) is not supported`;
    scanner.refuse('unsupported', reason);
  }
  const names = readIdentifiers(values);
  const value = listOf(names.map((name) => lookUp(values, name, at)));
  const isIndexed = scanner.kind === '[' && names.length === 1 && scope.bindings.has(names[0]);
  return isIndexed ? readEntries(values, names[0], value, at) : value;
}

function lookUp(values: ScriptValues, name: string, at: number): ScriptValue {
  const binding = values.scope.bindings.get(name);
  if (binding) {
    binding.used = true;
    return values.boundValue(name, binding, at);
  }
  return (
    values.shortMonomials.name(name, at) ??
    values.scanner.refuse('unknown-name', `"${name}" is neither a variable of the ring nor defined`, at)
  );
}

/** Reads `[2]` or `[1..3]`, and gives these entries of an ideal or an intvec. */
function readEntries(values: ScriptValues, name: string, value: ScriptValue, at: number): ScriptValue {
  const { scanner } = values;
  if (isMatrix(value)) values.refuseMatrix(at);
  scanner.expect('[');
  const indices = readIntegers(values);
  scanner.expect(']');
  const entry = (index: number): ScriptValue => {
    if (isIdeal(value)) {
      values.scope.picksGenerators = true;
      const terms = values.ideals.generator(value, index, at);
      return terms ? { terms } : scanner.refuse('syntax', `${name} has no generator ${index}`, at);
    }
    if (isSequence(value) && value.type === 'intvec') {
      return value.items[index - 1] ?? scanner.refuse('syntax', `${name} has no entry ${index}`, at);
    }
    return scanner.refuse('unsupported', `only an ideal or an intvec can be indexed, and ${name} is neither`, at);
  };
  return listOf(indices.map(entry));
}
