// How the languages are told apart. Every input is searched for these, and only a paste loads a language itself.
import { anyOf } from './patterns';

export interface Signs {
  /** That of one of the `languages`. */
  readonly name: string;
  /** Marks a text as this language's, wherever it stands outside comments. */
  readonly sign: RegExp;
  /** Marks a text as this language's if no language's sign does. */
  readonly hint?: RegExp;
  /** A further hint, where inequalities are read. */
  readonly comparison?: RegExp;
}

/** A list that begins with a name which an earlier statement defines. */
const listOfLabels = (assign: string): RegExp =>
  new RegExp(String.raw`[[{(] *([A-Za-z]\w*) *,(?<=(?:^|[;\n]) *\1 *${assign} *(?!ideal)[^\s=[{<].*[;\n][\s\S]*)`);

export const signs: readonly Signs[] = [
  {
    name: 'Julia',
    sign: /^[ \t]*(?:julia>|using +[A-Z])|@(?:var|variables|polyvar|syms)\b|\bpolynomial_ring\(|\) *= *(?:PolynomialRing\(|QQ\[)|\bQQ\[[:]/m,
    hint: /\bSystem\(\[|[\w)] ~ [-\w(]/,
  },
  {
    name: 'SymPy',
    sign: /\b(?:from|import) +sympy\b|\b(?:symbols|Symbol)\( *['"]/,
    hint: /\b(?:Eq|Rational|Fraction|Integer|nonlinsolve|solve_poly_system|solveset|groebner)\(|\bsolve\((?=[^=]*$|.*\*\*)|^(?:import|from) \w|^>>> /m,
    comparison: /\b(?:Ne|[GL][te]|And)\(/,
  },
  {
    name: 'Sage',
    sign: /^[ \t]*sage:(?= .*[('])|\bfrom +sage\b|\w\.<|\bPolynomialRing\(|\bvar\( *['"]|(?:QQ|\))\[ *['"]/m,
    hint: anyOf(/\bsolve\([^%]*==[^%]*$/, /(?:^|\n)\w+ *= *(?![ (]|ideal)[^=\n,;[{<]+==[^%]*$/, listOfLabels('=')),
  },
  {
    name: 'Macaulay2',
    sign: /= *\(?(?:QQ|ZZ|RR|CC|kk|ZZ *\/ *\(?[\w^-]{1,30}\)?|GF[ (][\d^, ]{1,30}\)?)\)? *\[ *[A-Za-z]|= *ZZ *\/ *\d.{0,200}\s{0,9}\w+ *= *\w+ *\[|^i1 : \w+ *= /m,
  },
  {
    name: 'MATLAB',
    sign: /(?:^|[;,>])[ \t]*syms +\p{L}|\b(?:vpasolve|gbasis)\(|\bsym\( *['"]/mu,
    hint: /[A-Za-z)]\d*\.[*/^]|\d\.\^|\bsolve\(.*==|^>> /m,
  },
  {
    name: 'Mathematica',
    sign: /\b(?:N?Solve(?:Values)?|Reduce|GroebnerBasis|Eliminate|FindRoot|FindInstance)\[|\bIn\[\d+\]:=|\\\[[A-Z][a-z]+[A-Za-z]*\]/,
    hint: /&&|\b(?:Subscript|Rational|Expand)\[|= *\{[^}]{0,9999}==[^}]{0,9999}\} *;\s*\w/,
    comparison: /\b(?:Unequal|(?:Less|Greater)(?:Equal)?|And)\[/,
  },
  {
    name: 'Maple',
    sign: /\bwith\( *[A-Z]|\brestart *[;:]|\b(?:plex|tdeg|fsolve|PolynomialIdeal)\(|\bGroebner(?::-|\[)|\bsolve\( *\{|:=[\s\S]*\bsolve\(/,
    hint: anyOf(/\bsolve\(/, listOfLabels(':=')),
  },
];
