import { optionName } from '../advice';
import { checkCharacteristic, evaluateCharacteristic } from '../characteristic';
import { located } from '../located';
import { checkVariableCount } from '../variables';
import type { Scope } from './scope';
import { isGroup, isSign, type Phrase, textOf } from './tokens';

/** A named argument. Its key is in lower case and without underscores, so that one spelling serves all languages. */
export interface Option {
  readonly key: string;
  readonly value: Phrase;
  readonly whole: Phrase;
}

/** The options that choose a method or the form of the answer. */
const harmless = new Set(
  `dict set solutiondict check simplify rational manual polys method algorithm strategy implementation prot sparse cached
  workingprecision digits precision cubics quartics backsubstitution maxdegree returnconditions multiplicities explicit
  allsolutions completereduction reduced certify showprogress startsystem threading seed latexname`.split(/\s+/),
);

/** The orderings by their names in lower case. Each language that has one of these names means the same by it. */
const orderings = new Map(
  Object.entries({
    lp: 'lex plex lexicographic',
    dp: 'grevlex degrevlex tdeg degreereverselexicographic degreeinverselexicographic',
    Dp: 'grlex glex deglex degreelexicographic',
    rp: 'invlex',
    ls: 'neglex',
    ds: 'negdegrevlex',
    Ds: 'negdeglex',
  }).flatMap(([order, names]) => names.split(' ').map((name) => [name, order] as const)),
);

const reals = /^(?:(?:S\.)?Reals|RR|AA|RDF|RealField\(\d*\)|real)$/;
const complexes = /^(?:(?:S\.)?Complexes|CC|QQbar|CDF|ComplexField\(\d*\)|complex)$/;
const restrictions =
  /^(?:(?:S\.)?(?:Integers|Rationals|Naturals0?)|(?:Positive|NonNegative|Negative)\w+|ZZ|QQ|integer|rational|positive|negative)$/;

/** Whether a word is an option that changes nothing. Maple writes such options without a value. */
export function isHarmless(word: string): boolean {
  return harmless.has(keyOf(word));
}

/** A word, whether it is written bare, in quotes or as Julia's `:word`. */
export function wordOf(phrase: Phrase): string {
  return textOf(phrase).replace(/^:|"/g, '');
}

/** The argument as `key = value`, `key -> value` or `key => value`, if it is one. */
export function optionOf(scope: Scope, argument: Phrase): Option | undefined {
  const [name, sign, ...value] = argument;
  if (name.kind !== 'name' || !isSign(sign, '=', '->', '=>') || value.length === 0) return undefined;
  return scope.symbols.has(name.value) ? undefined : { key: keyOf(name.value), value, whole: argument };
}

export function keyOf(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** Honours an option, or passes over one that changes nothing. @throws InputError for any other. */
export function applyOption(scope: Scope, { key, value, whole }: Option): void {
  const word = wordOf(scope.resolve(value));
  if (/^(?:(?:internal|monomial)?order(?:ing)?)$/.test(key)) {
    if (applyOrdering(scope, value)) return;
    scope.refuse('ordering', `the ordering ${scope.quote(value)} is not read: name lex, grlex or grevlex`, value[0]);
  } else if (key === 'modulus' || key === 'characteristic') setCharacteristic(scope, value);
  else if (key === 'variables' || key === 'vars')
    setUnknowns(scope, namesOf(scope, value) ?? scope.refuseUnread(whole), whole);
  else if (key === 'parameters') scope.parameters = namesOf(scope, value) ?? scope.refuseUnread(whole);
  else if (key === 'coefficientdomain' && word === 'RationalFunctions') scope.isGeneric = true;
  else if (key === 'domain' && /^(?:QQ$|GF\(|FF\()/.test(textOf(value).replaceAll('"', ''))) applyField(scope, value);
  else if ((key === 'domain' || key === 'ring') && applyDomain(scope, word, whole)) return;
  else if ((key === 'real' || key === 'complex') && /^true$/i.test(word)) applyDomain(scope, key, whole);
  else if (!isHarmless(key)) refuseCondition(scope, whole);
}

/** Notes where solutions are sought. False if the word names no domain. */
export function applyDomain(scope: Scope, word: string, phrase: Phrase): boolean {
  if (restrictions.test(word)) refuseCondition(scope, phrase);
  if (reals.test(word)) {
    scope.warnings.add(
      `${scope.quote(phrase)} restricts nothing here: real solutions are listed first, and complex ones are counted too`,
    );
  }
  return reals.test(word) || complexes.test(word);
}

export function refuseCondition(scope: Scope, phrase: Phrase): never {
  const reason = `${scope.quote(phrase)} may change the answer, and is not supported: remove it to solve without it`;
  return scope.refuse('unsupported', reason, phrase[0]);
}

/** Honours an ordering such as `'lex'`, `lex(R)` or `plex(y, x)`. False if the phrase is none. */
export function applyOrdering(scope: Scope, phrase: Phrase): boolean {
  const value = scope.resolve(phrase);
  const list = isGroup(value.at(-1), '(') ? value[value.length - 1].inner : undefined;
  const order = orderings.get(wordOf(list ? value.slice(0, -1) : value).toLowerCase());
  if (order === undefined) return false;
  if (list?.length && ![scope.ring, `gens(${scope.ring})`].includes(textOf(list))) {
    const names = namesOf(scope, list);
    if (!names) return false;
    setUnknowns(scope, names, value);
  }
  scope.order = order;
  return true;
}

/** The names in a list that holds nothing else. */
export function namesOf(scope: Scope, phrase: Phrase): string[] | undefined {
  const names: string[] = [];
  for (const entry of scope.entries(isSign(phrase[0], '*') ? phrase.slice(1) : phrase)) {
    if (entry[0].kind !== 'name') return undefined;
    const { name, length } = scope.nameAt(entry, 0);
    if (length !== entry.length) return undefined;
    checkVariableCount(names.push(...(scope.vectors.get(name) ?? [name])));
  }
  return names;
}

export function setUnknowns(scope: Scope, names: readonly string[], at: Phrase): void {
  if (scope.unknowns && scope.unknowns.join() !== names.join()) {
    scope.refuse('unsupported', `${scope.quote(at)} lists other unknowns than before: keep one list`, at[0]);
  }
  scope.unknowns = names;
}

/** Honours a field of coefficients. @throws InputError unless it is Q, a prime field, or a field that contains Q. */
export function applyField(scope: Scope, phrase: Phrase): void {
  const field = scope.resolve(phrase);
  const [first, second] = field;
  const word = wordOf(field);
  if (field.length === 1 && isGroup(first, '(') && first.inner.length > 0) {
    scope.nested(first, () => applyField(scope, first.inner));
  } else if (/^(?:QQ|RationalField\(\)|Rationals\(\)|rational_field\(\))$/.test(word)) scope.characteristic = 0n;
  else if (reals.test(word) || complexes.test(word)) {
    scope.characteristic = 0n;
    scope.warnings.add(`the ring over ${scope.quote(field)} is read as one over Q`);
  } else if (first.value === 'ZZ' && isSign(second, '/') && field.length === 3)
    setCharacteristic(scope, field.slice(2));
  else if (/^(?:GF|FF|FiniteField|Zmod|Integers|IntegerModRing)$/.test(first.value) && field.length === 2) {
    setCharacteristic(scope, [second]);
  } else {
    const reason = `coefficients in ${scope.quote(field)} are not supported: use QQ, or a field of prime order`;
    const isFractions = /^(?:frac|FractionField)\b|fraction_field/i.test(word);
    const advice = `. Make the parameters variables of the ring, and list them with ${optionName(scope.request, 'parameters')}`;
    scope.refuse('unsupported', reason + (isFractions ? advice : ''), first);
  }
}

/** The characteristic may be a name or a formula, such as `2^31 - 1`. */
function setCharacteristic(scope: Scope, phrase: Phrase): void {
  const bare = phrase.length === 1 && isGroup(phrase[0], '(') ? phrase[0].inner : phrase;
  const formula = textOf(scope.resolve(bare));
  if (!/^[-+*^()\d]+$/.test(formula)) {
    scope.refuse('characteristic', `expected a prime as the characteristic, got ${scope.quote(phrase)}`, phrase[0]);
  }
  const characteristic = located(scope.text, phrase[0].start, () =>
    checkCharacteristic(evaluateCharacteristic(formula)),
  );
  if ((scope.characteristic ?? characteristic) !== characteristic) {
    scope.refuse('characteristic', 'this is a second field: keep one', phrase[0]);
  }
  scope.characteristic = characteristic;
}
