import { inputLimits, type Scanner } from '@modlift/polynomial';
import { basisCommands, callFunction } from './functions';
import { isSequence } from './scope';
import { isInteger, type ScriptValues } from './values';

/** Commands that print, measure, set an option or compute something else, and change no variable of the script. */
const harmless = new Set(
  `option print printf sprintf write string typeof listvar nameof size ncols nrows nvars npars char charstr varstr ordstr
  dim vdim degree mult deg ord hilb kbase lead leadmonom leadcoef leadexp reduce NF simplify interred cleardenom jet
  factorize gcd det milnor tjurina radical primdecGTZ primdecSY minAssGTZ assPrimes zeroRadical solve normal genus
  adjointIdeal cyclic intvec memory setcores getcores timer rtimer system ideal poly matrix jacob diff homog subst var par
  maxideal`.split(/\s+/),
);

/** Variables of the interpreter that have no bearing on a result. */
export const settings = new Set(['short', 'timer', 'rtimer', 'printlevel', 'echo', 'pagewidth', 'TRACE']);

/** Whether the rest of the statement calls a command, or uses a value, that we pass over but cannot compute. */
export function needsSingular(values: ScriptValues): boolean {
  const { scope, evaluator, variables } = values;
  return someToken(values.scanner, ({ kind, value }) => {
    if (kind !== 'name') return false;
    const binding = scope.bindings.get(value);
    if (binding && !binding.value) return true;
    if (value === 'nvars') return variables.length === 0;
    return harmless.has(value) && !computable.test(value) && !evaluator.lookUp(value);
  });
}

const computable = /^(?:ideal|poly|jacob|diff|homog|subst|var|par|maxideal|cyclic|intvec)$/;

/** Whether the rest of the statement is made of integers and intvecs that we know. */
export function isIntegerList({ scanner, scope }: ScriptValues): boolean {
  // For each open bracket, whether it only groups. A range cannot be read within such a one.
  const groups: boolean[] = [];
  let previous = '';
  return !someToken(scanner, ({ kind, value }) => {
    if (kind === '(' || kind === '[') groups.push(kind === '(' && previous !== 'intvec');
    else if (kind === ')' || kind === ']') groups.pop();
    previous = value;
    if (groups.length > inputLimits.nesting || ((kind === '..' || kind === ':') && groups.at(-1))) return true;
    if (kind === 'number') return !/^\d{1,10}$/.test(value);
    if (kind !== 'name') return !/^(?:[-+*^,:()[\]]|\.\.)$/.test(kind);
    const known = scope.bindings.get(value)?.value;
    return value !== 'intvec' && !(known && (isInteger(known) || (isSequence(known) && known.type === 'intvec')));
  });
}

/** Looks ahead to the end of the statement. */
function someToken(scanner: Scanner, test: (token: Scanner) => boolean): boolean {
  const { start } = scanner;
  let found = false;
  for (; !found && scanner.kind !== ';' && scanner.kind !== 'end'; scanner.next()) found = test(scanner);
  scanner.seek(start);
  return found;
}

/** Passes over the rest of a statement, after making sure that it changes nothing. Calls of `std` are noted. */
export function passOver(values: ScriptValues): void {
  const { scanner, scope } = values;
  const refuse = (what: string, at = scanner.start): never =>
    scanner.refuse(
      'unsupported',
      `${what} is not supported, and could change the ideal: remove it, or write its result`,
      at,
    );
  let previous = '';
  while (scanner.kind !== ';' && scanner.kind !== 'end') {
    const { kind, value } = scanner;
    // With too large an argument, katsura would change the ring.
    if (kind === 'name' && (basisCommands.has(value) || value === 'katsura') && callFunction(values, value)) continue;
    const isCall = kind === 'name' && scanner.match(/\s*\(/y, scanner.end) !== undefined;
    if (isCall && !harmless.has(value) && !scope.bindings.has(value) && !scope.isStem(value)) refuse(`${value}(…)`);
    if (value === 'system' && !scanner.match(/\s*\(\s*"--(?:ticks-per-sec|min-time|cpus|random)"/y, scanner.end)) {
      refuse('this call of system');
    }
    if (scanner.match(/\+\+|--|[={}`]|<\s*"/y, scanner.start) && kind !== '==') refuse(`"${value}" in this place`);
    if (kind === 'name' && /^(?:name|number|string|\))$/.test(previous)) scanner.unexpected('";"');
    previous = kind;
    scanner.next();
  }
}
