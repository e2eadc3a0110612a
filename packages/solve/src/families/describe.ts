// A prime of the translated system as a family in the user's terms.
import { dependentVariables } from '@modlift/decompose/internal';
import { basisIn } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { dimensionAndDegree, type Monomial, matrixOrdering, PolynomialRing, parseOrdering } from '@modlift/polynomial';
import type { Unknown } from '@modlift/polynomial/internal';
import type { Family } from '../answer';
import { type Problem, variablesOf } from '../problem';
import { constantsOf } from '../translation/constants';
import { definitionsOf } from '../translation/definitions';
import { type Formulas, formulasInBasis, formulasOver } from './formulas';
import { determiningUnknowns } from './free-unknowns';
import { type Ideal, polesOn } from './ideals';

type Description = Pick<Family, 'dimension' | 'basis' | 'free' | 'parametrization' | 'conditions'>;

/** The variables that are numbers, functions of the unknowns, and the unknowns' own. */
function rolesOf(problem: Problem): Record<'constants' | 'functions' | 'own', number[]> {
  const { ring, auxiliaries, generator } = problem;
  const constants = [
    ...constantsOf(problem).map(({ variable }) => variable),
    ...(generator === undefined ? [] : [generator]),
  ];
  const functions = auxiliaries.map(({ variable }) => variable).filter((variable) => !constants.includes(variable));
  const own = [...ring.variables.keys()].filter((variable) => ![...constants, ...functions].includes(variable));
  return { constants, functions, own };
}

function hasNone(monomial: Monomial, variables: readonly number[]): boolean {
  return variables.every((variable) => monomial[variable] === 0);
}

/** In the user's ordering, with the functions above all unknowns and the constants below them, as coefficients are. */
async function basisToShow(problem: Problem, prime: Ideal, run: Run): Promise<LazyPolynomials<Rational>> {
  const { ring, ordering } = problem;
  const { constants, functions, own } = rolesOf(problem);
  const hasOwn = ordering.kind === 'global' && ordering.variableCount === own.length && ordering.name !== 'dp';
  if (!hasOwn && own.length === ring.variables.length) return prime.lazy as LazyPolynomials<Rational>;
  const rows = [functions, own, constants].flatMap((block) =>
    (block === own && hasOwn ? ordering : parseOrdering('dp', block.length)).matrix.map((row) =>
      ring.variables.map((_, variable) => row[block.indexOf(variable)] ?? 0),
    ),
  );
  const blocks = own.length === ring.variables.length ? ordering : matrixOrdering(rows);
  return basisIn(new PolynomialRing(ring.field, ring.variables, blocks), prime.basis, run);
}

/** One prime, on its way to being a family. */
export class Component {
  private constructor(
    private readonly problem: Problem,
    readonly prime: Ideal,
    private readonly shown: LazyPolynomials<Rational>,
    public free: readonly Unknown[],
    public description: Description,
  ) {}

  /** All but the parametrization. No leading monomial lies in the free unknowns alone, so these are independent. */
  static async of(problem: Problem, prime: Ideal, run: Run): Promise<Component> {
    const [{ ring }, { dimension }] = [problem, prime];
    const { functions, own } = rolesOf(problem);
    const shown = await basisToShow(problem, prime, run);
    const leads = shown.leadingMonomials;
    const ownLeads = leads.filter((lead) => hasNone(lead, functions) && !hasNone(lead, own));
    const dependent = dependentVariables(ownLeads, own.length - dimension) as number[];
    const unknowns = problem.unknowns.filter((unknown) =>
      variablesOf(unknown).some((variable) => own.includes(variable) && !dependent.includes(variable)),
    );
    const identities = definitionsOf(problem).map((f) => ring.monic(f));
    const isIdentity = (index: number): boolean =>
      hasNone(leads[index], [...functions, ...own]) ||
      identities.some((f) => ring.equals(f, ring.monic(ring.fromTerms(shown.polynomial(index)))));
    const basis = leads.flatMap((_, index) => {
      run.signal?.throwIfAborted();
      return isIdentity(index) ? [] : shown.format(index);
    });
    const poles = await polesOn(ring, prime.basis, problem.denominators, run);
    const conditions = [...new Set(problem.inequalities.map(({ text }) => text)), ...poles];
    const free = unknowns.map(({ name }) => name);
    return new Component(problem, prime, shown, unknowns, { dimension, basis, free, conditions });
  }

  async parametrize(run: Run): Promise<void> {
    const { ring, unknowns } = this.problem;
    const { constants, functions, own } = rolesOf(this.problem);
    const isPlain = own.length === ring.variables.length && unknowns.length === own.length;
    const formulas =
      (isPlain ? formulasInBasis(ring, this.shown.polynomials()) : undefined) ?? (await this.search(constants, run));
    if (!formulas) return;
    const named = (some: readonly number[]): [string, string][] =>
      some
        .filter((variable) => formulas.has(variable))
        .map((variable) => [ring.variables[variable], formulas.get(variable) as string]);
    this.description = {
      ...this.description,
      free: this.free.map(({ name }) => name),
      parametrization: Object.fromEntries(named(own)),
      // The formulas hold for any root, and these conditions pick the right one.
      conditions: [...named(functions).map((sides) => sides.join(' = ')), ...this.description.conditions],
    };
  }

  private async search(constants: readonly number[], run: Run): Promise<Formulas | undefined> {
    const [{ ring, unknowns, generator }, { prime }] = [this.problem, this];
    const others = [...ring.variables.keys()].filter((variable) => !constants.includes(variable));
    const leads = this.shown.leadingMonomials.filter((lead) => hasNone(lead, others));
    const { degree } = dimensionAndDegree(leads, ring.variables.length);
    const candidates = generator === undefined ? unknowns : unknowns.slice(0, -1);
    const chosen = await determiningUnknowns(this.problem, prime, { unknowns: candidates, degree }, run);
    if (!chosen) return undefined;
    const variables = chosen.map(variablesOf);
    const known = [...variables.flatMap(([, ...sine]) => sine), ...constants];
    const formulas = await formulasOver(
      ring,
      prime.basis,
      variables.map(([first]) => first),
      known,
      run,
    );
    if (formulas) this.free = chosen;
    return formulas;
  }
}
