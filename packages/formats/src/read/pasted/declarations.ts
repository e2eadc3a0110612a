import { checkVariableCount } from '../variables';
import { applyDomain, applyField, applyOption, applyOrdering, optionOf, refuseCondition, wordOf } from './options';
import type { Scope } from './scope';
import { isGroup, isSign, type Phrase, split, type Token, textOf } from './tokens';

const namePattern = /^[\p{L}_][\p{L}\d_]*$/u;

/** Honours a statement that declares symbols or a ring. False if it is another. */
export function readDeclaration(scope: Scope, targets: Phrase, value: Phrase): boolean {
  const { symbols = [], rings } = scope.language;
  const [head, second] = value;
  const last = value[value.length - 1];
  const isCall = value.length === 2 && isGroup(second, '(');
  const imported = /^from sympy\.abc import ?\(?([\w,]+)\)?$/.exec(head.value === 'from' ? textOf(value) : '');
  if (imported) scope.declare(imported[1].split(',').filter(Boolean));
  else if (head.kind === 'name' && symbols.includes(head.value) && second) {
    if (isCall && second.inner[0]?.kind !== 'string' && !head.value.startsWith('@') && !isGroup(second.inner[0]))
      return false;
    const list = isCall ? second.inner : value.slice(1);
    const names = isCall && !head.value.startsWith('@') ? readQuotedSymbols(scope, list) : readBareSymbols(scope, list);
    if (/^\d/.test(names[0] ?? '')) return false;
    if (scope.ring !== undefined) scope.refuse('unsupported', 'symbols beside a ring are not read: keep one', head);
    scope.declare(bind(scope, targets, names, value));
  } else if (rings && targets.length > 0 && isCall && rings.includes(head.value)) {
    const parts = split(second.inner, ',', ';');
    // SymPy has the names before the field.
    const field = parts.splice(parts[0]?.[0].kind === 'string' ? 1 : 0, 1)[0] ?? scope.refuseUnread(value);
    readRing(scope, targets, field, parts, value);
  } else if (rings && targets.length > 0 && isGroup(last, '[') && isField(scope, value.slice(0, -1))) {
    readRing(scope, targets, value.slice(0, -1), split(last.inner, ','), value);
  } else if (scope.ring !== undefined && targets.length > 0 && isGenerators(scope.ring, value)) {
    const names = bind(scope, targets, [...scope.symbols], value);
    if (names.length !== scope.symbols.size) scope.refuseUnread(value);
    const isPermuted = names.some((name, i) => scope.symbols.has(name) && [...scope.symbols][i] !== name);
    if (isPermuted)
      scope.refuse('ambiguous', 'these names are not in the order of the ring: list them alike', targets[0]);
    scope.symbols.clear();
    scope.declare(names);
  } else return false;
  return true;
}

function isGenerators(ring: string, value: Phrase): boolean {
  return value.length < 5 && [`${ring}.gens()`, `${ring}.gen()`, `gens(${ring})`].includes(textOf(value));
}

/** Whether a phrase before `[…]` means coefficients, supported or not. */
function isField(scope: Scope, phrase: Phrase): boolean {
  const [first] = phrase;
  if (!first) return false;
  if (isGroup(first, '(')) return isField(scope, first.inner);
  const start = scope.definitions.get(first.value)?.value[0] ?? first;
  return /^(?:QQ|ZZ|RR|CC|QQbar|AA|GF|FiniteField|Zmod|Integers|RationalField|frac|toField)$/.test(start.value);
}

/** The arguments of `symbols('x y', real=True)`, `var('x', 'y')` and `sym('x', [1 3])`. */
function readQuotedSymbols(scope: Scope, list: Phrase): string[] {
  return split(list, ',').flatMap((argument, i, all) => {
    const option = optionOf(scope, argument);
    if (option) applyOption(scope, option);
    if (option || (i > 0 && applyDomain(scope, wordOf(argument), argument))) return [];
    const shape = /^(?:\[1[ ,](\d+)\]|\[(\d+)[ ,]1\])$/.exec(textOf(all[1] ?? []));
    if (shape && i < 2) return i === 0 ? numbered(wordOf(argument), 1, Number(shape[1] ?? shape[2])) : [];
    return readQuotedNames(scope, argument);
  });
}

/** `'x y'`, `'x, y'`, `['x', 'y']` and `[:x, :y]`, with SymPy's ranges `x:3`, `x1:4` and `a:c`. */
function readQuotedNames(scope: Scope, phrase: Phrase): string[] {
  const entries = scope.entries(phrase);
  if (entries.length === 0) scope.refuseUnread(phrase);
  return entries.flatMap((entry) => {
    const isQuoted = entry.length === 1 ? entry[0].kind === 'string' : entry.length === 2 && isSign(entry[0], ':');
    if (!isQuoted) scope.refuseUnread(entry);
    return (wordOf(entry).match(/[^\s,]+/g) ?? []).flatMap((word) => {
      const [, stem, first, end] = /^([^\d:]+)(\d{0,9}):(\d{1,9})$/.exec(word) ?? [];
      if (stem) return numbered(stem, Number(first), Number(end) - 1);
      return /^[a-z]:[a-z]$/i.test(word) ? letters(word[0], word[2]) : [word];
    });
  });
}

/** What follows `syms` or `@var`: names, vectors such as `x[1:3]`, and a domain. */
function readBareSymbols(scope: Scope, list: Phrase): string[] {
  const names: string[] = [];
  for (let i = 0; i < list.length; i++) {
    const token = list[i];
    if (isSign(token, ',') || (token.kind === 'name' && i > 0 && isAssumption(scope, token))) continue;
    if (token.kind !== 'name') scope.refuseUnread(list.slice(Math.max(i - 1, 0), i + 1));
    const range = /^\[(\d{1,9}):(\d{1,9})\]$/.exec(textOf(list.slice(i + 1, i + 2)));
    const vector = range && numbered('', Number(range[1]), Number(range[2])).map((n) => `${token.value}[${n}]`);
    if (vector) scope.vectors.set(list[i++].value, vector);
    checkVariableCount(names.push(...(vector ?? [token.value])));
  }
  return names;
}

function isAssumption(scope: Scope, token: Token): boolean {
  if (token.value === 'matrix') refuseCondition(scope, [token]);
  return /^[a-z]{4,}$/.test(token.value) && applyDomain(scope, token.value, [token]);
}

function readRing(scope: Scope, targets: Phrase, field: Phrase, parts: Phrase[], whole: Phrase): void {
  if (scope.symbols.size > 0) scope.refuse('unsupported', 'a second declaration is not read: keep one ring', whole[0]);
  applyField(scope, field);
  let names: string[] = [];
  let count: number | undefined;
  for (const part of parts) {
    const option = optionOf(scope, part);
    const vector = /^[:"](\w+)"?=>1:(\d+)$/.exec(textOf(part));
    const size = textOf(scope.resolve(part));
    if (vector) names.push(...numbered(vector[1], 1, Number(vector[2])));
    else if (option?.key === 'names') names.push(...readQuotedNames(scope, option.value));
    else if (option) applyOption(scope, option);
    else if (/^\d+$/.test(size)) count = Number(size);
    else if (names.length > 0 && !scope.language.prefixCalls && applyOrdering(scope, part)) continue;
    else names.push(...(scope.language.prefixCalls ? readRange(scope, part) : readQuotedNames(scope, part)));
    checkVariableCount(names.length);
  }
  const generators = targets[1]?.value === '.<' ? targets[1].inner : targets.slice(2);
  if (count !== undefined && names.length < 2 && count > 1) names = numbered(names[0] ?? 'x', 0, count - 1);
  if (names.length === 0) names = split(generators, ',').map(textOf);
  if (targets[0].kind !== 'name' || names.length !== (count ?? names.length)) scope.refuseUnread(whole);
  scope.ring = targets[0].value;
  scope.declare(bind(scope, generators, names, whole));
}

/** Macaulay2's `x`, `a..d` and `x_1..x_4`. */
function readRange(scope: Scope, phrase: Phrase): string[] {
  const ends = split(phrase, '..').map((end) => {
    const { name, length } = scope.nameAt(end, 0);
    return end[0].kind === 'name' && length === end.length ? name : scope.refuseUnread(phrase);
  });
  const range = ends.join('..');
  if (ends.length === 1) return ends;
  if (/^[a-z]\.\.[a-z]$/i.test(range)) return letters(ends[0], ends[1]);
  const [, stem, first, last] = /^(\D+)(\d{1,9})\.\.\1(\d{1,9})$/.exec(range) ?? scope.refuseUnread(phrase);
  return numbered(stem, Number(first), Number(last));
}

/** The names by which the paste calls its symbols: those on the left of the assignment, if there are any. */
function bind(scope: Scope, targets: Phrase, symbols: readonly string[], value: Phrase): readonly string[] {
  const list = targets.length === 1 && isGroup(targets[0]) ? targets[0].inner : targets;
  const names = split(list, ',').map(textOf);
  if (names.length === 0)
    return symbols.every((name) => /^[\p{L}_][\p{L}\d_[\]]*$/u.test(name)) ? symbols : scope.refuseUnread(value);
  if (!names.every((name) => namePattern.test(name))) scope.refuseUnread(targets);
  if (names.length === symbols.length && !value[0].value.startsWith('@')) return names;
  if (names.length > 1 && !value[0].value.startsWith('@')) {
    scope.refuse('syntax', `${names.length} names are given to ${symbols.length} symbols`, targets[0]);
  }
  // A macro, and Sage's var, also define the symbols under their own names.
  const isInjected = /^(?:@|var$)/.test(value[0].value);
  const { bracket, first } = scope.language.index ?? { bracket: '[', first: 0 };
  const entryOf = (i: number): string => `${names[0]}${bracket}${first + i}${bracket === '[' ? ']' : ')'}`;
  const vector = isInjected ? symbols : symbols.map((_, i) => entryOf(i));
  if (names.length === 1 && !symbols.includes(names[0])) scope.vectors.set(names[0], vector);
  return vector;
}

function numbered(stem: string, first: number, last: number): string[] {
  checkVariableCount(last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => `${stem}${first + i}`);
}

function letters(first: string, last: string): string[] {
  const codes = numbered('', first.charCodeAt(0), last.charCodeAt(0));
  return codes.map((code) => String.fromCharCode(Number(code)));
}
