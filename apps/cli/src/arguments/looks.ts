// Whether an argument names a file or holds equations. A mistyped name must never be solved, so doubt means a file.
import { lstatSync } from 'node:fs';

function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Whether the argument is stdin or something in the file system, whatever it looks like. */
export function isFile(argument: string): boolean {
  return argument === '-' || exists(argument);
}

/** Whether the text has the marks of a path, which count for more than any sign in it. */
export function looksLikePath(text: string): boolean {
  const isRooted = /^(?:\.{0,2}\/|\.{1,2}\\|~|[A-Za-z]:[\\/]|\\\\|[a-z]+:\/\/)/.test(text);
  const hasExtension = /\.\p{L}[\p{L}\d]*$/u.test(text) && !/\d\.e\d+$/i.test(text);
  const isCopy = /^[\p{L}_]{2,} ?\(\d+\)$/u.test(text);
  const folder = /^([^/\\]{2,})[/\\]/.exec(text)?.[1];
  return isRooted || hasExtension || isCopy || (folder !== undefined && exists(folder));
}

/** Whether the text has a sign that is common in formulas and rare in the names of files. */
export function hasSign(text: string): boolean {
  return /[=^*+<>(,²³·⁰-⁹\p{Sm}]/u.test(text);
}

/** Whether the text has only what `x1-2y/3` has: numbers, names of one letter, minus signs and numeric divisors. */
export function isSimple(text: string): boolean {
  return /^[\p{L}\d_ ./-]+$/u.test(text) && !/\p{L}[\d_]*\p{L}|\/ *[^\d ]|[-/_]$/u.test(text);
}

/** Whether a text that is no file is meant as equations. `x-1` is, and `x`, `cyclic-7` and `a/b` are not. */
export function looksLikeEquations(text: string): boolean {
  if (looksLikePath(text)) return false;
  return hasSign(text) || (isSimple(text) && /\p{L}/u.test(text) && text.includes('-'));
}
