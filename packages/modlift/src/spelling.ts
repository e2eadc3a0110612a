/** What other programs call our options, in lower case and without punctuation. */
const synonyms: Readonly<Record<string, string>> = {
  order: 'ordering ord monomialorder monomialordering termorder termordering lex grevlex',
  characteristic: 'modulus mod modulo char prime p gf field domain ring basering coefficients coefficientdomain',
  variables: 'vars var gens generators symbols syms indeterminates',
  parameters: 'params param pars',
  unknowns: 'for solvefor',
  minimalPolynomial: 'minpoly minimalpoly extension numberfield gaussian',
  imaginary: 'imaginaryunit',
  encoding: 'charset codepage',
  prove: 'proof proven certify certified verify',
  digits: 'precision prec accuracy decimals dps tolerance tol workingprecision',
  complex: 'real reals realonly all allsolutions complexes',
  weights: 'grading degrees',
  degree: 'deg',
  threads: 'workers cores cpus jobs nthreads numthreads',
  signal: 'timeout abort abortsignal',
  onProgress: 'progress',
  seed: 'randomseed',
};

/** The least number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : changed;
      rows[i][j] = Math.min(changed, swapped, rows[i - 1][j] + 1, rows[i][j - 1] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The one of the options that a key is another word for, or a slip of. */
export function optionMeantBy(key: string, options: readonly string[]): string | undefined {
  const word = key
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const isSlipOf = (option: string): boolean => editDistance(word, option.toLowerCase()) <= (option.length > 8 ? 2 : 1);
  return options.find((option) => synonyms[option]?.split(' ').includes(word)) ?? options.find(isSlipOf);
}
