import { rational } from '@modlift/number-theory';
import { derivative, monomialDegree, type Polynomial, totalDegree } from '@modlift/polynomial';
import { cyclic, katsura } from './families';
import { flattened, type Ideal, idealOf } from './ideals';
import { entriesOf, ropeOf, sizeOf } from './rope';
import { hasRows, integersOf, isIdeal, isMatrix, type ScriptValue } from './scope';
import { readIdeal, readIntegerList } from './sequences';
import { isInteger, type ScriptValues } from './values';

type Unary = (f: Polynomial<unknown>) => Polynomial<unknown>;

/** Reads a function's arguments, and gives its value. */
type ScriptFunction = (values: ScriptValues, at: number) => ScriptValue;

/** The commands that compute a Gröbner basis, of the same ideal as they are given. */
export const basisCommands = new Set('std groebner modStd nfmodStd ffmodStd slimgb stdfglm stdhilb sba'.split(' '));

const functions = new Map<string, ScriptFunction>(
  Object.entries({
    ideal: (values, at) => (values.scanner.kind === ')' ? emptyIdeal(values, at) : readIdeal(values)),
    poly: (values, at) => ({ terms: values.single(values.expression(), at) }),
    number: (values, at) => values.scope.numbers.typed({ terms: values.single(values.expression(), at) }, 'number'),
    bigint: (values, at) => {
      const value = values.expression();
      return isInteger(value) ? values.scope.numbers.cast(value, 'bigint', at) : value;
    },
    intvec: (values) => integersOf('intvec', readIntegerList(values)),
    nvars: ({ scanner, variables }, at) => {
      scanner.expect('name', 'basering, or the name of the ring');
      if (variables.length === 0) scanner.refuse('variables', 'nvars needs a ring that is complete', at);
      return rational(BigInt(variables.length));
    },
    cyclic: (values, at) => cyclic(values, values.smallInteger(), at),
    katsura: (values, at) =>
      katsura(values, values.scanner.kind === ')' ? values.variables.length : values.smallInteger(), at),
    var: (values, at) => {
      const name = values.variables[values.smallInteger() - 1];
      return values.evaluator.lookUp(name) ?? values.scanner.refuse('syntax', 'the ring has no such variable', at);
    },
    par: (values, at) => {
      const name = values.parameters[values.smallInteger() - 1];
      const value =
        values.evaluator.lookUp(name) ?? values.scanner.refuse('syntax', 'the ring has no such parameter', at);
      return values.scope.numbers.typed(value, 'number');
    },
    maxideal: (values, at) => {
      const exponent = values.expression();
      const variables = idealOf(values.variables.map((name) => values.ring.variable(name)));
      const power = values.power(variables, exponent, at) as Ideal;
      // From degree 2 on, Singular lists these monomials in the opposite order to that of a power.
      if (values.toInteger(exponent, at) < 2) return power;
      return { ...power, numbered: ropeOf(entriesOf(power.numbered).reverse()) };
    },
    diff: (values, at) => {
      const value = values.expression();
      const index = variableArgument(values);
      return mapOver(values, value, at, (f) => derivative(values.ring, f, index));
    },
    jacob: (values, at) => {
      const { ring, variables, evaluator, ideals } = values;
      const value = values.expression();
      if (isMatrix(value)) values.refuseMatrix(at);
      const jacobian = ideals.flatMap(values.toIdeal(value, at), variables.length, at, (f) => {
        evaluator.expansion.payTerms(f.length * variables.length, at);
        return variables.map((name) => derivative(ring, f, name));
      });
      return isIdeal(value) ? { ...jacobian, rows: sizeOf(value.numbered) } : jacobian;
    },
    homog: (values, at) => {
      const value = values.expression();
      if (hasRows(value)) values.refuseMatrix(at);
      const operand = isIdeal(value) ? flattened(value) : value;
      return mapOver(values, operand, at, homogenizer(values, variableArgument(values), at));
    },
    subst: (values, at) => {
      let value = values.expression();
      do value = mapOver(values, value, at, substitution(values, variableArgument(values), at));
      while (values.scanner.kind === ',');
      return value;
    },
  } satisfies Record<string, ScriptFunction>),
);

/** Reads the call that the scanner is at. Undefined, with nothing read, if it is not one of a function we know. */
export function callFunction(values: ScriptValues, name: string): ScriptValue | undefined {
  const { scanner } = values;
  const at = scanner.start;
  if (!(functions.has(name) || basisCommands.has(name)) || !scanner.match(/\s*\(/y, scanner.end)) return undefined;
  scanner.next();
  scanner.expect('(');
  const result = functions.get(name)?.(values, at) ?? requestBasis(values, name, at);
  scanner.expect(')', `the closing bracket of ${name}(…)`);
  return result;
}

function emptyIdeal(values: ScriptValues, at: number): Ideal {
  values.scope.emptyIdealAt ??= at;
  return idealOf([]);
}

function requestBasis(values: ScriptValues, name: string, at: number): ScriptValue {
  const { scanner, requests } = values;
  const ideal = values.toIdeal(values.expression(), at);
  // Further arguments choose a method, except that those of std add generators.
  while (name !== 'std' && scanner.accept(',')) if (!scanner.accept('string')) values.smallInteger();
  const isNew = requests.length === 0 || (ideal.written && ideal.written !== requests[0].generators);
  if (isNew && requests.length < 2) requests.push({ generators: ideal.written, at });
  return { ...ideal, computed: true };
}

/** Reads a comma and a variable, and gives the variable's index. */
function variableArgument(values: ScriptValues): number {
  const { scanner, ring } = values;
  scanner.expect(',', 'a comma and a variable');
  const at = scanner.start;
  const [term, other] = values.single(values.expression(), at);
  if (term && !other && monomialDegree(term.monomial) === 1 && ring.field.equals(term.coefficient, ring.field.one)) {
    return term.monomial.indexOf(1);
  }
  const hint = ring.field.parameters ? '. To use a parameter here, declare it as a variable' : '';
  return scanner.refuse('syntax', `expected a variable of the ring${hint}`, at);
}

function mapOver(values: ScriptValues, value: ScriptValue, at: number, map: Unary): ScriptValue {
  const paid: Unary = (f) => {
    values.evaluator.expansion.payTerms(f.length, at);
    return map(f);
  };
  if (!isIdeal(value)) return { terms: paid(values.single(value, at)) };
  return values.ideals.flatMap(value, 1, at, (f) => [paid(f)]);
}

/** Singular homogenizes by the weights of the ring's ordering. */
function homogenizer(values: ScriptValues, index: number, at: number): Unary {
  const { ring, order, evaluator } = values;
  const listed = /^\(?[wW]p\(([\d,]+)\)(?:,[cC]|,L\(\d+\))*\)?$/.exec(order)?.[1].split(',').map(Number);
  const weights = listed && ring.variables.map((name) => listed[values.variables.indexOf(name)] ?? 1);
  if (weights ? weights[index] !== 1 : /(?:[wW][ps]|\ba|M)\(/.test(order)) {
    values.scanner.refuse('unsupported', 'homog with these weights is not supported', at);
  }
  return (f) => {
    const degree = totalDegree(f, weights);
    const terms = f.map(({ coefficient, monomial }) => {
      const exponent = monomial[index] + degree - monomialDegree(monomial, weights);
      return { coefficient, monomial: monomial.with(index, evaluator.expansion.checkExponent(exponent, at)) };
    });
    return evaluator.expansion.sum(terms, at);
  };
}

function substitution(values: ScriptValues, index: number, at: number): Unary {
  const { evaluator, scanner } = values;
  scanner.expect(',', 'a comma and a value');
  const image = { terms: values.single(values.expression(), at) };
  return (f) => {
    const parts = f.map(({ coefficient, monomial }) => {
      const rest = { terms: [{ coefficient, monomial: monomial.with(index, 0) }] };
      return evaluator.multiply(rest, evaluator.power(image, rational(BigInt(monomial[index])), at), at);
    });
    return evaluator.polynomial(evaluator.sum(parts, at), at);
  };
}
