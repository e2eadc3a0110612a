import { checkVariableCount } from '../variables';
import type { CallKind } from './language';
import {
  applyDomain,
  applyOption,
  applyOrdering,
  isHarmless,
  keyOf,
  namesOf,
  optionOf,
  setUnknowns,
  wordOf,
} from './options';
import type { Scope } from './scope';
import { isGroup, isOperand, isRelation, isSign, type Phrase, split, type Token } from './tokens';

/** What a call gives: generators of the system's ideal, or something that was computed from them. */
export type Outcome = 'ideal' | 'answer';

interface Call {
  readonly head: Token;
  readonly list: readonly Phrase[];
}

/** The calls around a system. There may be many calls, but all must be about one list of equations. */
export class Calls {
  equations?: readonly Phrase[];
  /** The names that hold the value of a call. */
  readonly outcomes = new Map<string, Outcome>();
  /** The first call of a solver, and the first that asks for a basis. */
  solver?: Token;
  basis?: Token;
  /** The first call whose answer holds for all values of the parameters. */
  coversAllValues?: Token;

  constructor(private readonly scope: Scope) {}

  /** Honours a phrase that is a call about the system, or a part of such a call's value. Undefined for any other. */
  read(phrase: Phrase): Outcome | undefined {
    const { scope } = this;
    const [first, ...rest] = phrase;
    const known = first.kind === 'string' ? undefined : this.outcomes.get(first.value);
    if (known && rest.length === 0) return known;
    if (known && rest.every((token, i) => isGroup(token, '[') || isSign(token, '.') || isSign(rest[i - 1], '.'))) {
      return 'answer';
    }
    if (isGroup(first) && rest.length === 0) {
      const entries = split(first.inner, ',');
      const isAnswer = (entry: Phrase): boolean =>
        this.outcomes.get(entry[0].value) === 'answer' && !scope.symbols.has(entry[0].value);
      return entries.length > 0 && entries.every(isAnswer) ? 'answer' : undefined;
    }
    const call = this.callOf(phrase);
    if (!call || call.list.length === 0) return undefined;
    const { calls, views } = scope.language;
    return scope.nested(first, () => {
      if (Object.hasOwn(calls, call.head.value)) return this.readCall(call, calls[call.head.value]);
      if (!views.test(call.head.value)) return undefined;
      const others = call.list.filter((argument) => !this.read(argument));
      const showsOnly = others.every((argument) => argument.length === 1 && !isGroup(argument[0]));
      const prints = /print|disp|show/i.test(call.head.value);
      return showsOnly && (prints || others.length < call.list.length) ? 'answer' : undefined;
    });
  }

  /** `f(a, b)`, `a.f(b)`, Maple's `Groebner[f](a)`, Mathematica's `a // f` and Macaulay2's `f a`. */
  private callOf(phrase: Phrase): Call | undefined {
    const { squareCalls, prefixCalls } = this.scope.language;
    const [first, second] = phrase;
    const last = phrase[phrase.length - 1];
    const list = isGroup(last, squareCalls ? '[' : '(') ? split(last.inner, ',', ';') : undefined;
    if (squareCalls && isSign(phrase.at(-2), '//'))
      return phrase.length > 2 ? { head: last, list: [phrase.slice(0, -2)] } : undefined;
    if (first.kind !== 'name' || !second) return undefined;
    if (list && phrase.length === 2) return { head: first, list };
    if (list && phrase.length === 3 && first.value === 'Groebner' && second.inner.length === 1) {
      return { head: second.inner[0], list };
    }
    if (list && phrase.length > 3 && isSign(phrase.at(-3), '.')) {
      return { head: phrase[phrase.length - 2], list: [phrase.slice(0, -3), ...list] };
    }
    // A function binds more tightly than an operator, so its argument is one token, or a call in turn.
    const isApplied = second.kind === 'name' && isOperand(phrase[2]);
    const isPrefix = (prefixCalls || first.value.startsWith('@')) && (phrase.length === 2 || isApplied);
    return isPrefix ? { head: first, list: [phrase.slice(1)] } : undefined;
  }

  private readCall({ head, list }: Call, kind: CallKind): Outcome {
    const { scope } = this;
    const namesRing = list.length > 1 && list[0].length === 1 && list[0][0].value === scope.ring;
    const [first, ...rest] = namesRing ? list.slice(1) : list;
    const inner = this.read(first);
    if (inner === 'answer') scope.refuseUnread(first);
    const earlierOrder = scope.order;
    scope.order = undefined;
    const equations = [...(inner ? [] : [first]), ...this.readArguments(rest, head, kind)];
    const isSettled = kind.isBasis
      ? (scope.request.order ?? scope.order ?? earlierOrder) !== undefined
      : rest.length > 0;
    if (kind.remark && !isSettled) scope.warnings.add(`${scope.language.name}'s ${head.value} ${kind.remark}`);
    scope.order ??= (scope.ring === undefined ? kind.order : undefined) ?? earlierOrder;
    if (this.basis && scope.order !== earlierOrder) {
      scope.refuse('unsupported', 'this asks for a basis in a second ordering: keep one call', head);
    }
    if (equations.length > 0) this.setEquations(equations, head, inner !== undefined);
    if (kind.isBasis) this.basis ??= head;
    if (kind.coversAllValues) this.coversAllValues ??= head;
    if (!kind.keepsIdeal) this.solver ??= head;
    return kind.keepsIdeal ? 'ideal' : 'answer';
  }

  /** Honours the options and unknowns after a call's first argument, and returns any further equations. */
  private readArguments(list: readonly Phrase[], head: Token, kind: CallKind): Phrase[] {
    const { scope } = this;
    const equations: Phrase[] = [];
    const unknowns: string[] = [];
    let isListed = false;
    for (let i = 0; i < list.length; i++) {
      const argument = list[i];
      // MATLAB gives an option as a string and then a value.
      const isKey = argument[0].kind === 'string' && argument.length === 1 && i + 1 < list.length;
      const option = isKey
        ? { key: keyOf(argument[0].value), value: list[++i], whole: [...argument, ...list[i]] }
        : optionOf(scope, argument);
      if (option) applyOption(scope, option);
      else if (kind.rest === 'equations') equations.push(argument);
      else if (!this.readSetting(argument)) {
        const names = namesOf(scope, argument);
        const isEquation = kind.rest === 'either' || argument.some((token) => isSign(token, '=') || isRelation(token));
        // Names after a whole list of unknowns mean something else, such as variables to eliminate.
        if (names ? isListed : !isEquation) scope.refuseUnread(argument);
        if (names) checkVariableCount(unknowns.push(...names));
        else equations.push(argument);
        isListed ||= names !== undefined && (scope.language.squareCalls === true || isGroup(argument[0]));
      }
    }
    if (unknowns.length > 0) setUnknowns(scope, unknowns, [head]);
    return equations;
  }

  /** Honours an argument that is a domain or an ordering. */
  private readSetting(argument: Phrase): boolean {
    const { scope } = this;
    if (argument.length > 3 || scope.symbols.has(argument[0].value)) return false;
    const word = wordOf(argument);
    return isHarmless(word) || applyDomain(scope, word, argument) || applyOrdering(scope, argument);
  }

  private setEquations(lists: readonly Phrase[], head: Token, extendsEarlier: boolean): void {
    const equations = lists.flatMap((list) => this.scope.entries(list));
    const earlier = this.equations ?? equations;
    const isSame = earlier.length === equations.length && earlier.every(([token], i) => token === equations[i][0]);
    if (extendsEarlier || !isSame) this.scope.refuse('unsupported', 'this is a second system: keep one', head);
    this.equations = equations;
  }
}
