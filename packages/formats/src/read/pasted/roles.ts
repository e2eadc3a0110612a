// Which names of a paste are its variables, and which its parameters.
import { InputError } from '@modlift/polynomial';
import { optionName } from '../advice';
import { listedNames, namesWithRoles } from '../parameters';
import { factorsOf } from '../plain/factors';
import { remarkOn } from '../plain/remarks';
import type { Declaration } from '../ring';
import { compareNames } from '../variables';
import type { Calls } from './calls';
import type { Scope } from './scope';
import type { Token } from './tokens';

/** The names in the equations, each with its first token. */
type Uses = ReadonlyMap<string, Token>;

/** The names of a paste with so many equations. No variables where these are left to the options, or to their natural order. */
export function chooseNames(
  scope: Scope,
  calls: Calls,
  uses: Uses,
  count: number,
): Pick<Declaration, 'variables' | 'parameters'> {
  const parameters = [...new Set([...scope.parameters, ...leftOut(scope, uses)])];
  const both = scope.unknowns?.find((name) => parameters.includes(name));
  if (both) throw new InputError('variables', `"${both}" is both an unknown and a parameter: keep it in one list`);
  if (parameters.length > 0 && calls.coversAllValues && !scope.isGeneric) {
    const { name } = scope.language;
    scope.warnings.add(
      `${name}'s ${calls.coversAllValues.value} covers all values of the parameters, and this result only generic ones`,
    );
  }
  const used = [...uses.keys()].filter((name) => !parameters.includes(name));
  checkChoice(scope, calls, used, count);
  return { variables: chooseVariables(scope, calls, used)?.filter((name) => !parameters.includes(name)), parameters };
}

/** The names that a call's unknowns leave out: those that are declared in their order, and then the others. */
function leftOut(scope: Scope, uses: Uses): string[] {
  const { unknowns, symbols, request } = scope;
  if (!unknowns) return [];
  const names = [...uses.keys()].filter((name) => !unknowns.includes(name));
  const [all, given] = [new Set([...unknowns, ...uses.keys()]), [...scope.parameters, ...namesWithRoles(request)]];
  for (const name of names.filter((name) => !given.includes(name))) {
    const at = uses.get(name) as Token;
    const advice = `For a parameter, list it with ${optionName(request, 'parameters')}`;
    if (scope.ring !== undefined) {
      scope.refuse(
        'ambiguous',
        `"${name}" is a variable of the ring, but not of the call: list it there. ${advice}`,
        at,
      );
    }
    if (symbols.has(name)) continue;
    const factors = factorsOf(name, (part) => all.has(part));
    if (factors)
      scope.refuse('ambiguous', `"${name}" may be a parameter or a product: write ${factors.join('*')}. ${advice}`, at);
    const remark = remarkOn(name, all, request, 'parameter');
    if (remark) scope.warnings.add(remark);
  }
  const undeclared = names.filter((name) => !symbols.has(name)).sort(compareNames);
  return [...[...symbols].filter((name) => names.includes(name)), ...undeclared];
}

/** Refuses a call whose language would pick the unknowns by a rule of its own. */
function checkChoice(scope: Scope, { solver }: Calls, used: readonly string[], count: number): void {
  const { request } = scope;
  if (scope.unknowns || !solver || !scope.language.choosesUnknowns || listedNames(request, 'unknowns').length > 0)
    return;
  const given = namesWithRoles(request);
  if (used.filter((name) => !given.includes(name)).length <= count) return;
  const advice = `list the unknowns in the call, or the parameters with ${optionName(request, 'parameters')}`;
  scope.refuse('ambiguous', `with more symbols than equations, some are parameters here: ${advice}`, solver);
}

function chooseVariables(scope: Scope, calls: Calls, used: readonly string[]): readonly string[] | undefined {
  const { unknowns, symbols, request } = scope;
  if (scope.ring !== undefined) return unknowns ?? [...symbols];
  if (unknowns && calls.basis) return unknowns;
  if (request.variables !== undefined || request.ring) return undefined;
  if (unknowns || symbols.size === 0) return unknowns;
  return [...used.filter((name) => !symbols.has(name)), ...[...symbols].filter((name) => used.includes(name))];
}
