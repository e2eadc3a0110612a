import { InputError, inputLimits } from '@modlift/polynomial';
import { declaredNames } from '../parameters';
import { checkSize } from '../size';
import type { Request, System } from '../system';
import { type Signs, signs } from './signs';

const latexSign = /\\(?:begin\{|[dt]?frac|left\b|cdot\b)/;
const latexHint = /\\(?:[A-Za-z]{2}|[\\([{,])|\$[^$]+\$|&=/;
const magmaSign = /\w<[\w, ]{1,999}> *:= *PolynomialRing/;
const comments = /(?:#|\/\/|^[ \t]*%).*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|\(\*[\s\S]*?(?:\*\)|$(?![\s\S]))/gm;

/** Declarations stand at the start of a paste and calls at its end, so this much of each end is searched for signs. */
const reach = 10_000;

/** Reads what was pasted from another system or from LaTeX. Undefined if nothing marks the text as such. */
export async function readPasted(text: string, request: Request): Promise<System | undefined> {
  const tail = text.slice(Math.max(reach, text.length - reach));
  const ends = [text.slice(0, reach), tail.replace(/.*/, '')];
  const sample = ends.map((end) => end.replace(comments, ' ')).join('\n');
  const shows = (mark: RegExp | undefined): boolean => {
    const found = mark?.exec(sample)?.[0];
    if (found === undefined) return false;
    // A declared variable is no function, whatever its name.
    const word = /^\w+(?=[([])/.exec(found)?.[0];
    return !declaredNames(request).some((name) => name.split(/[([]/)[0] === word);
  };
  if (shows(magmaSign)) {
    throw new InputError('unsupported', 'Magma is not read: keep only the list of polynomials');
  }
  const bySign = shows(latexSign) ? 'LaTeX' : signs.find(({ sign }) => shows(sign));
  const isHinted = ({ hint, comparison }: Signs): boolean =>
    shows(hint) || (!!request.isTranslating && shows(comparison));
  const language = bySign ?? (shows(latexHint) ? 'LaTeX' : signs.find(isHinted));
  if (language === undefined) return undefined;
  const name = language === 'LaTeX' ? language : language.name;
  checkSize(text.length, inputLimits.pastedBytes, `the ${name} input`);
  if (language === 'LaTeX') {
    const reader = request.isTranslating ? (await import('../translate/latex')).TranslatingLatex : undefined;
    return (await import('./latex')).readLatex(text, request, reader);
  }
  return (await import('./program')).readProgram(text, name, request);
}
