import { InputError, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Auxiliary, constantNamesOf, isConstant, type Quotient } from '@modlift/polynomial/internal';
import { optionName } from '../advice';
import { requestedGenerator } from '../field';
import { located } from '../located';
import { declaredNames } from '../parameters';
import { type Declaration, declaredPart, loadRing } from '../ring';
import type { Range, Request, System } from '../system';
import { checkVariableCount, parseVariables } from '../variables';
import { TranslatingEvaluator } from './evaluator';
import { Layout } from './layout';
import { WordScanner } from './scanner';
import { Survey } from './survey';

/** A scanner to which the declared names are no functions. */
export function scannerFor(text: string, declaration: Declaration, request: Request): WordScanner {
  const { variables = [], parameters = [], extension } = declaration;
  const generator = extension?.generator.name ?? requestedGenerator(request) ?? '';
  return new WordScanner(
    text,
    new Set([...variables, ...parameters, generator, ...declaredNames(request)]),
    request.imaginary,
  );
}

/** The system whose equations and inequalities are these pieces of the text. */
export async function translateEquations(
  text: string,
  ranges: readonly Range[],
  given: Declaration,
  request: Request,
): Promise<System> {
  const withoutUnit = (names: string | readonly string[] | undefined): string[] | undefined =>
    names === undefined ? undefined : parseVariables(names).filter((name) => name !== request.imaginary);
  const scanner = scannerFor(text, given, request);
  const declaration = { ...given, variables: given.variables?.filter((name) => name !== request.imaginary) };
  const own = await loadRing(text, declaration, { ...request, variables: withoutUnit(request.variables) });
  checkUnit(own, request);
  const survey = new Survey(scanner, own, ranges);
  checkVariableCount(own.variables.length + survey.angles.size);
  const layout = new Layout(own, survey.angles, survey.slots);
  const poles: Polynomial<unknown>[] = [];
  const evaluator = new TranslatingEvaluator(scanner, survey, layout, poles, request);
  const equations: Polynomial<unknown>[] = [];
  for (const range of ranges) {
    scanner.seek(range.start, range.end);
    evaluator.bars.startEquation();
    located(text, range.start, () => {
      if (survey.comparisons.has(range)) evaluator.comparison();
      else equations.push(evaluator.equation());
    });
  }

  const { ring, move } = layout.finish(evaluator.auxiliaries.list.length, [request.imaginary ?? '']);
  const denominators = poles.map(move);
  const listed = new Set(denominators.map((f) => ring.format(f)));
  // A sum of quotients has the product of their denominators, which is listed too.
  const moveQuotient = (quotient: Quotient<unknown>): Quotient<unknown> => {
    const denominator = move(quotient.denominator);
    const key = ring.format(denominator);
    if (!isConstant(denominator) && !listed.has(key)) denominators.push(denominator);
    listed.add(key);
    return { numerator: move(quotient.numerator), denominator };
  };
  const auxiliaries = evaluator.auxiliaries.list.map((auxiliary) =>
    'argument' in auxiliary ? { ...auxiliary, argument: moveQuotient(auxiliary.argument) } : auxiliary,
  );
  const inequalities = evaluator.inequalities.map((entry) => ({ ...entry, value: moveQuotient(entry.value) }));
  const isPlain = ring === own && inequalities.length === 0;
  return {
    ring,
    polynomials: equations.map(move),
    denominators,
    ...(isPlain ? {} : { translation: { unknowns: layout.unknowns, auxiliaries, inequalities } }),
    ...declaredPart(declaration, own),
    warnings: [],
  };
}

/** A Singular script's system, where the ring's variable of that name is the imaginary unit. */
export function withUnit(system: System, request: Request): System {
  const { imaginary: text = '' } = request;
  const { field, variables } = system.ring;
  checkUnit(system.ring, request);
  const variable = variables.indexOf(text);
  if (variable < 0) return system;
  if (field.characteristic !== 0 || field.parameters) {
    throw new InputError('not-polynomial', 'the imaginary unit cannot be used over a finite field or with parameters');
  }
  const ring = new PolynomialRing(field, variables);
  const move = (f: Polynomial<unknown>): Polynomial<unknown> => ring.fromTerms(f);
  const one = ring.constant(field.one);
  const argument = { numerator: ring.negate(one), denominator: one };
  const unit: Auxiliary<unknown> = { kind: 'root', index: 2, argument, variable, text };
  const unknowns = variables.flatMap((name, index) => (name === text ? [] : [{ name, variable: index }]));
  return {
    ring,
    polynomials: system.polynomials.map(move),
    denominators: system.denominators.map(move),
    translation: { unknowns, auxiliaries: [unit], inequalities: [] },
    declaredVariables: system.declaredVariables?.filter((name) => name !== text),
    warnings: system.warnings,
  };
}

function checkUnit({ field }: PolynomialRing<unknown>, request: Request): void {
  const { imaginary = '' } = request;
  if (!constantNamesOf(field).includes(imaginary)) return;
  throw new InputError(
    'option',
    `${optionName(request, 'imaginary')} names ${imaginary}, which the input's field already has`,
  );
}
