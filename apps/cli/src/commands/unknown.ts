// What people type in place of a command: its name in another system, a word for its result, a slip, or the input.
import { editDistance } from 'modlift/internal';
import { isFile, looksLikeEquations, looksLikePath } from '../arguments/looks';
import { Failure, quote } from '../failure';
import { aliases } from './aliases';
import { commands } from './index';

/** Words that only lead to a suggestion, in lower case and without punctuation. */
const related: Readonly<Record<string, string>> = {
  gb: 'basis groebnerbasis gbasis standardbasis modstd slimgb buchberger f4 fglm',
  solve: 'roots zeros solutions nsolve solveset variety realroots',
  primes: 'assprimes associatedprimes',
  'primes --minimal': 'minass minassgtz minimalprimes components',
  decompose: 'primdec primdecgtz primary primarydecomposition decomposition',
  verify: 'check isgroebner',
  reduce: 'nf normalform remainder member contains',
  eliminate: 'elim elimination implicitize resultant',
  quotient: 'colon',
  hilbert: 'hilb hilbertseries dim dimension degree vdim mult',
  'singular-locus': 'slocus singular singularities',
  normalize: 'normal normalization normalisation integralclosure',
  reconstruct: 'farey ratrecon lift',
};

/** The command that an unknown word most likely stands for, with the flags that it needs. */
function commandMeantBy(typed: string): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const word = plain(typed.slice(0, 40));
  const known = [
    ...commands.map(({ name }) => [plain(name), name]),
    ...aliases,
    ...Object.entries(related).flatMap(([name, words]) => words.split(' ').map((other) => [other, name])),
    ['help', 'help'],
    ['version', '--version'],
  ];
  const within = (limit: number): string[] | undefined => known.find(([name]) => editDistance(word, name) <= limit);
  const begun = word.length > 2 ? known.find(([name]) => name.startsWith(word)) : undefined;
  return (within(0) ??
    begun ??
    (word.length > 1 ? within(1) : undefined) ??
    (word.length > 4 ? within(2) : undefined))?.[1];
}

/** The failure for a word that is no command, with what to type instead. */
export function unknownCommand(word: string): Failure {
  const isInput = looksLikeEquations(word) || looksLikePath(word);
  const meant = isInput ? undefined : commandMeantBy(word);
  const refuse = (advice: string): Failure => new Failure(2, `unknown command ${quote(word)}. ${advice}`);
  if (meant !== undefined) return refuse(`Did you mean \`modlift ${meant}\`?`);
  if (isInput || isFile(word)) return refuse('A command comes before the input, as in `modlift solve INPUT`');
  return refuse('`modlift --help` lists the commands');
}
