import { InputError } from '@modlift/polynomial';
import { describeRefusal, Failure, quote } from '../failure';
import { fileSource, type Source } from '../input';
import { hasSign, isFile, isSimple, looksLikeEquations, looksLikePath } from './looks';

const quoting = "put each equation in quotes, as in 'x^2 = 2*y'";

const isRelation = (text: string): boolean => /[=<>≤≥≠]/.test(text);
const wantsMore = (text: string): boolean => /[-+*/^=<>(]\s*$/.test(text);
const continues = (text: string): boolean => /^(?:[*^=<>),]|!=|[-+/]$)/.test(text);

/** The arguments in groups, each with one equation or more. The shell has made three arguments of `x^2 = 2`. */
function regroup(args: readonly string[]): string[][] {
  const groups: string[][] = [];
  for (const [index, argument] of args.entries()) {
    // A space within an argument shows that it was quoted, and so is whole.
    const isLoose = index > 0 && !/\s/.test(args[index - 1] + argument);
    if (isLoose && (wantsMore(args[index - 1]) || continues(argument))) groups.at(-1)?.push(argument);
    else groups.push([argument]);
  }
  return groups;
}

/** @throws Failure where two groups may as well be parts of one equation, as in `2 x = 4` and `x^2 -1`. */
function checkBorders(groups: readonly string[][]): void {
  const isUnquoted = groups.some((group) => group.length > 1);
  const texts = groups.map((group) => group.join(' '));
  for (const [index, right] of texts.slice(1).entries()) {
    const left = texts[index];
    if (/[,;]$/.test(left) || (isRelation(left) && isRelation(right))) continue;
    if ([...groups[index], ...groups[index + 1]].some((argument) => /\s/.test(argument))) continue;
    const mayBeTerm = right.startsWith('-') || [left, right].some((text) => /^[\p{L}\d_^]+$/u.test(text));
    const isUneven = mayBeTerm && isRelation(left) !== isRelation(right);
    if (isUnquoted || isUneven || right.startsWith('+') || [left, right].some((text) => /^-?[\d./]+$/.test(text))) {
      const advice = 'put both in one pair of quotes, or end the first with a comma';
      throw new Failure(2, `${quote(left)} and ${quote(right)} may be one equation or two: ${advice}`);
    }
  }
}

/** The text of a refusal, with the argument and its column in place of the line. */
function describeInArguments(error: InputError, groups: readonly string[][], first: number): string {
  const { code, reason, excerpt } = error;
  let [line, column, number] = [error.line, error.column, first];
  for (const group of groups) {
    if (line === undefined) break;
    const lineCount = group.join(' ').split(/\r\n?|[\n\u0085\u2028\u2029]/).length;
    if (line > lineCount) {
      line -= lineCount;
      number += group.length;
      continue;
    }
    for (const { length } of group.slice(0, -1).map((argument) => [...argument])) {
      if (column === undefined || column <= length + 1) break;
      column -= length + 1;
      number++;
    }
    const place = [`argument ${number}`, lineCount > 1 && `line ${line}`, column && `column ${column}`];
    return describeRefusal(new InputError(code, reason, { excerpt }), place.filter(Boolean).join(', '));
  }
  return describeRefusal(new InputError(code, reason, { excerpt }));
}

function equationSource(groups: readonly string[][], first: number): Source {
  const texts = groups.map((group) => group.join(' '));
  return {
    // A single text may be in any input format.
    load: async () => (texts.length === 1 ? texts[0] : texts),
    blame: (error) => (error instanceof InputError ? new Failure(2, describeInArguments(error, groups, first)) : error),
  };
}

/** A file that is not there, and could have been meant as a polynomial. */
function missingFile(name: string): Source {
  const mayBePolynomial = !looksLikePath(name) && (isSimple(name) || /^[\p{L}\d_/]+-[\p{L}\d_/-]+$/u.test(name));
  return fileSource(name, mayBePolynomial ? `If it is an equation, write '${name} = 0'` : undefined);
}

/**
 * Where one system comes from: a file, stdin, or the arguments themselves. `first` is the number of the first argument
 * in messages. `names` are the names that are known to be polynomials rather than files.
 * @throws Failure for several files, a file beside equations, and equations that the shell may have cut up.
 */
export function sourceOf(args: readonly string[], first = 1, names: readonly string[] = []): Source {
  if (args.length === 1) {
    const [only] = args;
    if (isFile(only)) return fileSource(only);
    return looksLikeEquations(only) || names.includes(only) ? equationSource([[only]], first) : missingFile(only);
  }
  const isOperator = (index: number): boolean => /^[-/]$/.test(args[index]) && index > 0 && index < args.length - 1;
  const files = args.filter((argument, index) => !isOperator(index) && isFile(argument));
  if (files.length > 0) {
    const other = args.find((argument) => !isFile(argument) && hasSign(argument) && !looksLikePath(argument));
    if (other === undefined)
      throw new Failure(
        2,
        `expected one file, got ${args.length} arguments: ${args.slice(0, 3).map(quote).join(', ')}`,
      );
    const advice = files.length > 1 ? `. The shell puts files in place of a *, so ${quoting}` : '';
    const file = files[0] === '-' ? 'stdin (-)' : `the file ${quote(files[0])}`;
    throw new Failure(2, `expected either one file or equations, got ${file} and ${quote(other)}${advice}`);
  }
  const groups = regroup(args);
  const stray = groups.find(([text, ...more]) => more.length === 0 && !looksLikeEquations(text) && !isSimple(text));
  const missing = stray?.[0] ?? args.find((argument, index) => !isOperator(index) && looksLikePath(argument));
  if (missing !== undefined) return missingFile(missing);
  // Names such as f1 and f2 are more often those of files.
  if (args.every((argument) => /^\p{L}[\d_]*$/u.test(argument))) return missingFile(args[0]);
  checkBorders(groups);
  return equationSource(groups, first);
}

/** How many of the arguments are the system, where names of variables follow it. */
export function countSystemArguments(args: readonly string[]): number {
  const isFormula = (argument: string): boolean => /[-=^*+<>/]/.test(argument.replace(/\([-\d.,]*\)/g, ''));
  const last = args.findLastIndex(isFormula);
  return Math.max(1, last + (last > 0 && wantsMore(args[last]) ? 2 : 1));
}
