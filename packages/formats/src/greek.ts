const names = 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma';

/** The Greek letters by their names: `alpha` is α, and `Gamma` is Γ. */
export const greekLetters: ReadonlyMap<string, string> = /* @__PURE__ */ listLetters();

function listLetters(): Map<string, string> {
  const letters = new Map<string, string>();
  for (const [i, name] of `${names} tau upsilon phi chi psi omega`.split(' ').entries()) {
    const letter = String.fromCharCode(0x3b1 + i);
    letters.set(name, letter);
    if (name !== 'varsigma') letters.set(name[0].toUpperCase() + name.slice(1), letter.toUpperCase());
  }
  return letters;
}

/** A text with its Greek letters spelled out, each by `spell`. */
export function spellGreek(text: string, spell: (name: string) => string): string {
  return text.replace(/[Α-Ωα-ω]/g, (letter) =>
    spell([...greekLetters].find((entry) => entry[1] === letter)?.[0] ?? ''),
  );
}
