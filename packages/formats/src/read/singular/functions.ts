import { rational } from '@modlift/number-theory';
import { derivative, monomialDegree, type Polynomial, parseExpression, totalDegree } from '@modlift/polynomial';
import type { ScriptValue, ScriptValues } from './values';

type Unary = (f: Polynomial<unknown>) => Polynomial<unknown>;

/** Reads a function's arguments, and gives its value. */
type ScriptFunction = (values: ScriptValues, at: number) => ScriptValue;

/** The commands that compute a Gröbner basis, of the same ideal as they are given. */
export const basisCommands = new Set(['std', 'groebner', 'modStd', 'nfmodStd', 'slimgb', 'stdfglm', 'stdhilb', 'sba']);

const functions = new Map<string, ScriptFunction>(
  Object.entries({
    ideal: (values) => (values.scanner.kind === ')' ? { generators: [] } : values.list()),
    poly: (values, at) => ({ terms: values.single(argument(values), at) }),
    number: (values, at) => ({ terms: values.single(argument(values), at) }),
    bigint: argument,
    var: (values, at) => {
      const name = values.variables[values.smallInteger() - 1];
      return values.evaluator.lookUp(name) ?? values.scanner.refuse('syntax', 'the ring has no such variable', at);
    },
    maxideal: (values, at) => {
      const generators = values.variables.map((name) => values.ring.variable(name));
      return values.power({ generators }, argument(values), at);
    },
    diff: (values, at) => {
      const value = argument(values);
      const index = variableArgument(values);
      return mapOver(values, value, at, (f) => derivative(values.ring, f, index));
    },
    jacob: (values, at) => ({
      generators: entries(values, argument(values), at).flatMap((f) => {
        values.evaluator.expansion.payTerms((f.length + 1) * values.variables.length, at);
        return values.variables.map((name) => derivative(values.ring, f, name));
      }),
    }),
    homog: (values, at) => {
      const value = argument(values);
      return mapOver(values, value, at, homogenizer(values, variableArgument(values), at), true);
    },
    subst: (values, at) => {
      let value = argument(values);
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

function requestBasis(values: ScriptValues, name: string, at: number): ScriptValue {
  const { scanner } = values;
  const value = argument(values);
  const generators = 'generators' in value ? value.generators : values.generators(value, at);
  // Further arguments choose a method, except that those of std add generators.
  while (name !== 'std' && scanner.accept(',')) if (!scanner.accept('string')) values.smallInteger();
  values.requests.push({ generators, at });
  return { generators, computed: true };
}

function argument(values: ScriptValues): ScriptValue {
  return parseExpression(values.scanner, values);
}

/** Reads a comma and a variable, and gives the variable's index. */
function variableArgument(values: ScriptValues): number {
  const { scanner, ring } = values;
  scanner.expect(',', 'a comma and a variable');
  const at = scanner.start;
  const [term, other] = values.single(argument(values), at);
  if (term && !other && monomialDegree(term.monomial) === 1 && ring.field.equals(term.coefficient, ring.field.one)) {
    return term.monomial.indexOf(1);
  }
  return scanner.refuse('syntax', 'expected a variable of the ring', at);
}

/** The generators, for a function whose result depends on more than the ideal that they generate. */
function entries(values: ScriptValues, value: ScriptValue, at: number): readonly Polynomial<unknown>[] {
  return 'generators' in value ? values.numbered(value, at) : [values.single(value, at)];
}

function mapOver(values: ScriptValues, value: ScriptValue, at: number, map: Unary, anyList = false): ScriptValue {
  const paid: Unary = (f) => {
    values.evaluator.expansion.payTerms(f.length + 1, at);
    return map(f);
  };
  if (!('generators' in value)) return { terms: paid(values.single(value, at)) };
  return { ...value, generators: (anyList ? values.generators(value, at) : entries(values, value, at)).map(paid) };
}

/** Singular homogenizes by the weights of the ring's ordering. */
function homogenizer(values: ScriptValues, index: number, at: number): Unary {
  const { ring, order, evaluator } = values;
  const listed = /^\(?[wW]p\(([\d,]+)\)(?:,[cC])?\)?$/.exec(order)?.[1].split(',').map(Number);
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
  const image = { terms: values.single(argument(values), at) };
  return (f) => {
    const parts = f.map(({ coefficient, monomial }) => {
      const rest = { terms: [{ coefficient, monomial: monomial.with(index, 0) }] };
      return evaluator.multiply(rest, evaluator.power(image, rational(BigInt(monomial[index])), at), at);
    });
    return evaluator.polynomial(evaluator.sum(parts, at), at);
  };
}
