import { greekLetters } from '../../greek';
import { howToDeclare, howToMeanConstant, howToMeanImaginary, optionName } from '../advice';
import type { Request } from '../system';

/** The warning for a name that is read as a variable or a parameter, if it may well be a constant, a function or a product. */
export function remarkOn(
  name: string,
  names: ReadonlySet<string>,
  request: Request,
  role: 'variable' | 'parameter',
): string | undefined {
  const opening = `"${name}" is read as a ${role}`;
  const declare = `For a ${role}, ${role === 'variable' ? howToDeclare(request) : `list it with ${optionName(request, 'parameters')}`}`;
  // A letter beside its neighbour in the alphabet is one of a run of unknowns.
  const isAlone = (...neighbours: string[]): boolean => !neighbours.some((other) => names.has(other));
  if (name === 'I' || name === 'im' || (name === 'i' && isAlone('h', 'j')) || (name === 'j' && isAlone('i', 'k'))) {
    return `${opening}. For the imaginary unit, ${howToMeanImaginary(request, name)}. ${declare}`;
  }
  if ((name === 'E' && isAlone('D')) || (name === 'e' && isAlone('d'))) {
    const advice = role === 'variable' ? howToMeanConstant(request, name) : 'write a decimal such as 2.71828';
    return `${opening}. For Euler's constant, ${advice}. ${declare}`;
  }
  if (/^(?:EulerGamma|GoldenRatio|Catalan|Degree|golden_ratio|euler_gamma)$/.test(name)) {
    return `${opening}. For the constant, write a decimal. ${declare}`;
  }
  const [, call, argument] = /^(sin|cos|tan|sqrt)(\d*[xyzα-ω]\d*|\d+)$/.exec(name) ?? [];
  if (call) return `${opening}. For the function, write ${call}(${argument}). ${declare}`;
  const stem = /^([SNfgh]|\p{L}{3,})[([]/u.exec(name)?.[1];
  if (stem !== undefined && [...names].filter((other) => other.startsWith(name.slice(0, stem.length + 1))).length < 2) {
    return `${opening}. For the value of a function, write that value. ${declare}`;
  }
  const letters = /^\p{Ll}\d*(?:\p{Ll}\d*){1,3}$/u.test(name) ? (name.match(/\p{Ll}/gu) ?? []) : [];
  const suspect =
    letters.length > 1 &&
    !greekLetters.has(name) &&
    (letters.every((letter) => 'xyz'.includes(letter)) ||
      /[α-ω][a-z]/.test(name) ||
      (letters.length === 2 && letters.some((letter) => names.has(letter))));
  return suspect ? `"${name}" is read as one ${role}. For a product, write * between the letters` : undefined;
}
