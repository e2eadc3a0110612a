import { type Input, readPolynomials, type System } from '@modlift/formats';
import { remarkOnAbsentNames } from '@modlift/formats/internal';
import { type Fault, verifyBasis } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { monomialsEqual, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { certaintyOf } from './ideals';
import { checkOptions, type Options } from './options';
import { answer, type Result } from './session';

/** Something that is wrong with a basis. */
export interface BasisFault {
  /**
   * `outside`: an element is not in the ideal. `missing`: the ideal has a leading monomial that no element's divides.
   * `pair`: an S-polynomial has a remainder. `generator`: an equation of the system has one.
   */
  readonly kind: 'outside' | 'missing' | 'pair' | 'generator';
  readonly message: string;
  /** The elements of the basis, or the equation, that the fault is about. Indexes count from 0 here, and from 1 in the message. */
  readonly indexes: number[];
}

export interface VerifyResult extends Result {
  /** Whether it is a Gröbner basis, or a standard basis, of the system's ideal. */
  readonly valid: boolean;
  /** At most one of each kind. */
  readonly faults: BasisFault[];
}

/**
 * Checks a basis from any program against a system. The basis need not be monic, minimal or reduced. The ordering is that of
 * the options, or else the one that the basis declares, or else the system's. The answer is always proved.
 * @throws InputError for bad input, and the signal's reason on an abort.
 * @example (await verify(['x^2-1', 'x*y-1'], ['x-y', '2*y^2-2'])).valid // true
 */
export async function verify(
  system: Input,
  basis: Input,
  options: Options = {},
  ...rest: never[]
): Promise<VerifyResult> {
  const reading = { ...checkOptions(options, rest), hasMoreInput: true };
  const { ring, ...result } = await answer(system, reading, async (read, run) => {
    const claimed = await readPolynomials(read.ring, basis, reading);
    read.warnings.push(...claimed.warnings, ...remarkOnAbsentNames([read, claimed], reading));
    return verifySystems(read, claimed, reading.order !== undefined, run);
  });
  return { ...result, variables: [...ring.variables], order: ring.ordering.name };
}

/** The work of `verify`, for a basis that was read into the ring of the system. */
export async function verifySystems(
  system: System,
  claimed: System,
  keepsOrdering: boolean,
  run: Run,
): Promise<Pick<VerifyResult, 'valid' | 'faults' | 'certainty' | 'proof'> & { ring: PolynomialRing<unknown> }> {
  const ring = ringOf(claimed, keepsOrdering);
  const places = ring.variables.map((name) => system.ring.variables.indexOf(name));
  const move = (f: Polynomial<unknown>): Polynomial<unknown> =>
    ring.fromTerms(f.map((term) => ({ ...term, monomial: places.map((place) => term.monomial[place]) })));
  const [generators, basis] = [system, claimed].map(({ polynomials }) =>
    ring === system.ring ? polynomials : polynomials.map(move),
  );
  const found = await verifyBasis(ring, generators, basis, run);
  const faults = found.faults.map((fault) => describe(ring, basis, fault));
  return { ring, valid: faults.length === 0, faults, ...certaintyOf(found) };
}

/** The ring in which the basis says that it was computed, if it names all the variables. */
function ringOf({ ring, declaredVariables, declaredOrder }: System, keepsOrdering: boolean): PolynomialRing<unknown> {
  if (declaredVariables?.length !== ring.variables.length) return ring;
  const order = (keepsOrdering ? undefined : declaredOrder) ?? ring.ordering.name;
  const isSame = order === ring.ordering.name && declaredVariables.every((name, i) => name === ring.variables[i]);
  return isSame ? ring : new PolynomialRing(ring.field, declaredVariables, order);
}

function describe<T>(ring: PolynomialRing<T>, basis: readonly Polynomial<T>[], fault: Fault<T>): BasisFault {
  const { kind } = fault;
  const named = (index: number): string =>
    `${index + 1} (leading monomial ${ring.formatMonomial(basis[index][0].monomial)})`;
  switch (fault.kind) {
    case 'outside': {
      const hint = fault.expected ? difference(ring, basis[fault.element], fault.expected) : '';
      const message = `element ${named(fault.element)} is not in the ideal of the system${hint}`;
      return { kind, message, indexes: [fault.element] };
    }
    case 'missing': {
      const { length } = fault.monomials;
      const shown = fault.monomials.slice(0, 5).map((monomial) => ring.formatMonomial(monomial));
      const list = shown.join(', ') + (length > shown.length ? ` and ${length - shown.length} more` : '');
      const subject =
        length === 1 ? 'an element is missing, with leading monomial' : 'elements are missing, with leading monomials';
      return { kind, message: `${subject} ${list}`, indexes: [] };
    }
    case 'pair': {
      const message = `the S-polynomial of elements ${fault.elements.map(named).join(' and ')} does not reduce to zero`;
      return { kind, message, indexes: [...fault.elements] };
    }
    case 'generator': {
      const message = `equation ${fault.generator + 1} of the system does not reduce to zero`;
      return { kind, message, indexes: [fault.generator] };
    }
  }
}

/** A remark on the one coefficient in which an element differs from the true one, if that is all. */
function difference<T>(ring: PolynomialRing<T>, found: Polynomial<T>, expected: Polynomial<T>): string {
  const terms = ring.subtract(found, expected);
  if (terms.length !== 1) return '';
  const [{ monomial }] = terms;
  const [is, shouldBe] = [found, expected].map((f) => {
    const term = f.find((other) => monomialsEqual(other.monomial, monomial));
    const text = ring.field.format(term ? term.coefficient : ring.field.zero);
    return text.length > 60 ? `${text.slice(0, 28)}…${text.slice(-28)}` : text;
  });
  return `: its coefficient of ${ring.formatMonomial(monomial)} is ${is}, and should be ${shouldBe}`;
}
