// The functions and constants of plain equations, in the spellings of all languages.

export type Trigonometric = 'sin' | 'cos' | 'tan' | 'cot' | 'sec' | 'csc';

export type Word =
  /** Without an index, that is the second argument. */
  | { readonly kind: 'root'; readonly isReal: boolean; readonly index?: number }
  | { readonly kind: 'trigonometric'; readonly name: Trigonometric; readonly isInDegrees: boolean }
  | { readonly kind: 'abs' | 'power' | 'pi' | 'degree' | 'unit' }
  | { readonly kind: 'refused'; readonly reason: string };

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

const spellings: Record<Relation, string> = {
  '=': '= ==',
  '!=': '!= <> ~= ≠',
  '<': '< ＜',
  '<=': '<= ≤ ⩽ ≦',
  '>': '> ＞',
  '>=': '>= ≥ ⩾ ≧',
};

export const relations = new Map(
  Object.entries(spellings).flatMap(([plain, all]) => all.split(' ').map((sign) => [sign, plain as Relation] as const)),
);

const root = (isReal: boolean, index?: number): Word => ({ kind: 'root', isReal, index });

const words = new Map(
  Object.entries<Word>({
    'sqrt √': root(false, 2),
    '∜ fourthroot': root(false, 4),
    'cbrt ∛ cuberoot': root(true, 3),
    root: root(false),
    'surd nthroot real_root real_nth_root': root(true),
    'abs fabs realabs': { kind: 'abs' },
    'pow power': { kind: 'power' },
    'pi π': { kind: 'pi' },
    '°': { kind: 'degree' },
  }).flatMap(([names, word]) => names.split(' ').map((name) => [name, word] as const)),
);

const refusals: readonly (readonly [RegExp, string])[] = [
  [
    /^(?:exp|log(?:2|10)?|ln|(?:arc|ar|a)?(?:sin|cos|tan|cot|sec|csc)h)$/,
    'is not algebraic, so it cannot be solved for exactly. For a number, write a decimal',
  ],
  [
    /^(?:arc|a)(?:sin|cos|tan2?|cot|sec|csc)$/,
    'is an inverse function, which is not translated: make its value an unknown t, and write an equation such as sin(t) = x',
  ],
];

/** What a name or a sign means, in upper or lower case. */
export function wordOf(name: string): Word | undefined {
  const lower = name === 'Π' ? name : name.toLowerCase();
  const [, stem, d] = /^(sin|cos|tan|cot|sec|csc)(d?)$/.exec(lower) ?? [];
  if (stem) return { kind: 'trigonometric', name: stem as Trigonometric, isInDegrees: d !== '' };
  if (name === 'Root')
    return { kind: 'refused', reason: 'Root is not read: make its value an unknown, with its equation' };
  const reason = refusals.find(([pattern]) => pattern.test(lower))?.[1];
  return reason ? { kind: 'refused', reason: `${name} ${reason}` } : words.get(lower);
}

/** The libraries whose name may stand before a function, as in `np.sqrt`. */
export const libraries = /^(?:[Mm]ath|cmath|np|numpy|mp|mpmath|sp|sym|sympy|Base)$/;

/** SymPy's cube root is the principal one, unlike that of every library of floating-point numbers. */
export function wordIn(library: string, name: string): Word | undefined {
  return name === 'cbrt' && /^(?:s|mp)/.test(library) ? root(false, 3) : wordOf(name);
}
