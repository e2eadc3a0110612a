import { basisCommands, callFunction } from './functions';
import type { ScriptValues } from './values';

/** Commands that print, measure, set an option or compute something else, and change no variable of the script. */
const harmless = new Set(
  `option print printf sprintf write string typeof listvar nameof size ncols nrows nvars npars char charstr varstr ordstr
  dim vdim degree mult deg ord hilb kbase lead leadmonom leadcoef leadexp reduce NF simplify interred cleardenom jet
  factorize gcd det milnor tjurina radical primdecGTZ primdecSY minAssGTZ assPrimes zeroRadical solve normal genus
  adjointIdeal memory setcores getcores timer rtimer system ideal poly matrix jacob diff homog subst var maxideal`.split(
    /\s+/,
  ),
);

/** Variables of the interpreter that have no bearing on a result. */
export const settings = new Set(['short', 'timer', 'rtimer', 'printlevel', 'echo', 'pagewidth', 'TRACE']);

/** Whether the rest of the statement calls a command, or uses a value, that we pass over but cannot compute. */
export function needsSingular(values: ScriptValues, isUnknown: (name: string) => boolean): boolean {
  const { scanner } = values;
  const { start } = scanner;
  let found = false;
  for (; !found && scanner.kind !== ';' && scanner.kind !== 'end'; scanner.next()) {
    if (scanner.kind !== 'name' || scanner.end - scanner.start > 20) continue;
    const { value } = scanner;
    found = isUnknown(value) || (harmless.has(value) && !computable.test(value) && !values.evaluator.lookUp(value));
  }
  scanner.seek(start);
  return found;
}

const computable = /^(?:ideal|poly|jacob|diff|homog|subst|var|maxideal)$/;

/** Passes over the rest of a statement, after making sure that it changes nothing. Calls of `std` are noted. */
export function passOver(values: ScriptValues, isDeclared: (name: string) => boolean): void {
  const { scanner } = values;
  const refuse = (what: string, at = scanner.start): never =>
    scanner.refuse(
      'unsupported',
      `${what} is not supported, and could change the ideal: remove it, or write its result`,
      at,
    );
  let previous = '';
  while (scanner.kind !== ';' && scanner.kind !== 'end') {
    const { kind, value } = scanner;
    if (kind === 'name' && basisCommands.has(value) && callFunction(values, value)) continue;
    const isCall = kind === 'name' && scanner.match(/\s*\(/y, scanner.end) !== undefined;
    if (isCall && !harmless.has(value) && !isDeclared(value) && !values.isStem(value)) refuse(`${value}(…)`);
    if (value === 'system' && !scanner.match(/\s*\(\s*"--(?:ticks-per-sec|min-time|cpus|random)"/y, scanner.end)) {
      refuse('this call of system');
    }
    if (scanner.match(/\+\+|--|[={}`]|<\s*"/y, scanner.start) && kind !== '==') refuse(`"${value}" in this place`);
    if (kind === 'name' && /^(?:name|number|string|\))$/.test(previous)) scanner.unexpected('";"');
    previous = kind;
    scanner.next();
  }
}
