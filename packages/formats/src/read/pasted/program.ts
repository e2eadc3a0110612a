import { InputError } from '@modlift/polynomial';
import { declaredNames } from '../parameters';
import { labelName } from '../plain/words';
import type { Request, System } from '../system';
import { Calls } from './calls';
import { readDeclaration } from './declarations';
import { EquationWriter } from './equation-writer';
import type { Language } from './language';
import { languages } from './languages';
import { chooseNames } from './roles';
import { Scope } from './scope';
import { isGroup, isRelation, isSign, type Phrase, split, statementsOf, textOf, tokenize } from './tokens';

/** Reads the declarations, the definitions and the one system of a few lines in another language. Nothing is run. */
export async function readProgram(text: string, name: string, request: Request): Promise<System> {
  const language = languages.find((one) => one.name === name) as Language;
  const scope = new Scope(text, language, request);
  const calls = new Calls(scope);
  const { tokens, hasOutput } = tokenize(text, language);
  if (hasOutput) scope.warnings.add(`the lines without a prompt are left out, as the output of ${language.name}`);
  const loose = readStatements(scope, calls, statementsOf(tokens, language));
  checkAssignments(scope);
  const reserved = new Set([...calls.outcomes.keys(), ...scope.vectors.keys(), scope.ring ?? '']);
  const Writer = request.isTranslating ? (await import('../translate/pasted')).TranslatingWriter : EquationWriter;
  const writer = new Writer(scope, reserved);
  const equations = chooseEquations(scope, calls, loose, writer);
  for (const equation of equations) writer.equation(equation);
  // A definition that the system does not use must still be one that could not have changed it.
  const spare = new Writer(scope, reserved);
  for (const value of unusedValues(scope)) for (const entry of scope.entries(value)) spare.equation(entry);

  const system = await writer.translation.read(request, {
    ...chooseNames(scope, calls, writer.variables, equations.length),
    characteristic: scope.characteristic,
    order: scope.order,
  });
  return { ...system, warnings: [...scope.warnings, ...system.warnings] };
}

/** Honours each statement, and returns those that are only an expression or a list. */
function readStatements(scope: Scope, calls: Calls, statements: readonly Phrase[]): Phrase[] {
  const loose: Phrase[] = [];
  let formula: Phrase | undefined;
  for (const statement of statements) {
    const { targets, value } = splitAssignment(scope, statement);
    const previous = formula;
    formula = undefined;
    if (readDeclaration(scope, targets, value) || isSetup(scope, statement)) continue;
    const outcome = calls.read(value);
    if (outcome) {
      const names = targets.flatMap((token) => (isGroup(token) ? token.inner : [token]));
      for (const name of names.filter(({ kind }) => kind === 'name')) {
        if (scope.definitions.has(name.value)) scope.define(name, value);
        calls.outcomes.set(name.value, names.length > 1 ? 'answer' : outcome);
      }
      for (const latest of ['%', 'oo', 'ans']) calls.outcomes.set(latest, outcome);
      continue;
    }
    if (previous) checkLineBreak(scope, previous, statement);
    formula = statement;
    if (targets.length === 0) loose.push(value);
    else define(scope, calls, targets, value);
  }
  return loose;
}

/** The left side of an assignment holds only names. A statement with anything else there is an equation. */
function splitAssignment({ language }: Scope, statement: Phrase): { targets: Phrase; value: Phrase } {
  const sign = statement.findIndex((token) => isSign(token, ...(language.assigns ?? ['='])));
  const targets = statement.slice(0, Math.max(sign, 0));
  const isTarget = (part: Phrase): boolean =>
    part.length === 1 ? part[0].kind === 'name' || isGroup(part[0]) : part.length === 2 && part[1].value === '.<';
  const isList = (part: Phrase): boolean =>
    !part[0].inner.some((token) => token.kind !== 'name' && !isSign(token, ','));
  const parts = split(targets, ',');
  const assigns =
    parts.length > 0 && sign < statement.length - 1 && parts.every((part) => isTarget(part) && isList(part));
  return assigns ? { targets, value: statement.slice(sign + 1) } : { targets: [], value: statement };
}

function isSetup(scope: Scope, statement: Phrase): boolean {
  const text = textOf(statement);
  if (!scope.language.setup.test(text)) return false;
  if (scope.definitions.size > 0 && /clear|restart|reset|remove/i.test(statement[0].value))
    scope.refuseUnread(statement);
  return true;
}

/** `f = …`, and `a, b = 1, 2`. */
function define(scope: Scope, calls: Calls, targets: Phrase, value: Phrase): void {
  const names = split(targets, ',');
  const values = names.length === 1 ? [value] : split(value, ',');
  const isNew = ([name, more]: Phrase): boolean =>
    name.kind === 'name' && !more && !calls.outcomes.has(name.value) && name.value !== scope.ring;
  if (names.length !== values.length || !names.every(isNew)) scope.refuseUnread([...targets, ...value]);
  for (const [i, [name]] of names.entries()) scope.define(name, values[i]);
}

const isEquation = (phrase: Phrase): boolean => phrase.some((token) => isRelation(token) || token.value === 'Eq');

/** A language ends its statement before a line that begins with a sign, but the writer may not have meant that. */
function checkLineBreak(scope: Scope, previous: Phrase, statement: Phrase): void {
  const [first] = statement;
  const isTerminated = /^\s*;/.test(scope.text.slice(previous[previous.length - 1].end, first.start));
  if (!isSign(first, '+', '-') || isTerminated || (isEquation(previous) && isEquation(statement))) return;
  const advice = 'break a line only after an operator, and end an equation with a semicolon';
  scope.refuse('ambiguous', `this line may continue the one above or be a new equation: ${advice}`, first);
}

/** `y = x^2` takes the symbol y away. That is surely meant only if a call then lists its unknowns without y. */
function checkAssignments(scope: Scope): void {
  const given = new Set(declaredNames(scope.request));
  for (const { name, value } of scope.definitions.values()) {
    const isSymbol = scope.symbols.has(name.value) || given.has(name.value);
    if (isSymbol && !isEquation(value) && (scope.unknowns?.includes(name.value) ?? true))
      refuseAssignment(scope, [name]);
  }
}

function refuseAssignment(scope: Scope, [name]: Phrase): never {
  const advice = 'write == for an equation, or use a name such as f1 for a label';
  return scope.refuse('ambiguous', `"${name.value}" may be an unknown or a label: ${advice}`, name);
}

function unusedValues(scope: Scope): Phrase[] {
  return [...scope.definitions.values()].filter(({ used }) => !used).map(({ value }) => value);
}

/** The equations of the call. Without one they are those that stand alone, or else the definitions that none uses. */
function chooseEquations(
  scope: Scope,
  calls: Calls,
  loose: readonly Phrase[],
  writer: EquationWriter,
): readonly Phrase[] {
  const isEcho = ([first, more]: Phrase): boolean =>
    !more && first.kind === 'name' && (scope.definitions.has(first.value) || first.value === scope.ring);
  const alone = loose.filter((phrase) => !isEcho(phrase));
  if (calls.equations) return alone.length > 0 ? scope.refuseUnread(alone[0]) : calls.equations;
  // Where nothing is declared, `x = 1` beside other equations is more likely one of them than a definition.
  for (const { name, value } of scope.symbols.size > 0 || scope.language.needsTerminator
    ? []
    : scope.definitions.values()) {
    const isVariable = /^\p{L}_?\d*$/u.test(name.value) && !labelName.test(name.value);
    if (isVariable && !isEquation(value) && !isGroup(value[0], '[{')) refuseAssignment(scope, [name]);
  }
  const mentioned = new Set<string>();
  const mention = (phrase: Phrase): void => {
    for (const { value, inner } of phrase) {
      mentioned.add(value);
      mention(inner);
    }
  };
  for (const phrase of alone) mention(phrase);
  for (const { value } of scope.definitions.values()) mention(value);
  const roots = [...scope.definitions.values()].filter(({ name, used }) => !used && !mentioned.has(name.value));
  const lists = [...alone, ...roots.map(({ name }) => [{ ...name, start: scope.text.length }])].map((phrase) =>
    scope.entries(phrase),
  );
  for (const [i, { name, value }] of roots.entries()) {
    const entries = lists[alone.length + i];
    const isList = entries.length > 1;
    if (entries.every((entry) => writer.isNumber(entry)) || (lists.length > 1 && (isList || alone.length > 0))) {
      const advice = 'remove it, or put all equations in one list';
      scope.refuse(
        'ambiguous',
        `"${name.value}" is never used, and may or may not belong to the system: ${advice}`,
        name,
      );
    }
    const isLabel = isList || isEquation(value) || scope.symbols.size > 0 || labelName.test(name.value);
    if (!isLabel) refuseAssignment(scope, [name]);
  }
  if (lists.length === 0) {
    throw new InputError('empty', `this ${scope.language.name} input has no equation: keep ${scope.language.keep}`);
  }
  return lists.flat();
}
