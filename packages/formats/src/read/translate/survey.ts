import { lcm } from '@modlift/number-theory';
import { Evaluator, type PolynomialRing } from '@modlift/polynomial';
import { characteristicOf, parameterNamesOf, shorten } from '@modlift/polynomial/internal';
import type { Range } from '../system';
import { AngleReader } from './angles';
import { translationLimits } from './limits';
import type { WordScanner } from './scanner';

/** What must be known before the ring of a translation can be made. */
export class Survey {
  /** The unknowns that occur under sin, cos or tan. */
  readonly angles: ReadonlySet<string>;
  /** The equations that have another relation than `=`. */
  readonly comparisons = new Set<Range>();
  /** The common denominator of the multiples of π that do not go by square roots. */
  parts = 1;
  /** Whether a pasted language's imaginary unit occurs. */
  hasUnit = false;
  /** A bound on the number of auxiliaries. */
  private sites = 0;
  private readonly reader: AngleReader;
  /** The names outside angles, each with the offset of its first use. */
  private readonly outside = new Map<string, number>();
  private readonly names: Evaluator<unknown>;

  /** @param ring Has the input's own names. */
  constructor(
    private readonly scanner: WordScanner,
    private readonly ring: PolynomialRing<unknown>,
    equations: readonly Range[],
  ) {
    this.names = new Evaluator(ring, scanner);
    this.reader = this.angleReader();
    for (const equation of equations) this.scan(equation);
    this.angles = new Set(this.reader.uses.keys());
    for (const name of this.angles) {
      const at = this.outside.get(name);
      if (at === undefined) continue;
      const reason = `${name} occurs both inside and outside sin, cos or tan, so the system is not algebraic`;
      const isBound = [...this.comparisons].some(({ start, end }) => start <= at && at < end);
      const advice = isBound ? `. An angle lies in (-pi, pi]: narrow that by a condition such as sin(${name}) > 0` : '';
      scanner.refuse('not-polynomial', reason + advice, at);
    }
  }

  /** How many variables to set aside for auxiliaries. */
  get slots(): number {
    return Math.min(this.sites, translationLimits.auxiliaries);
  }

  angleReader(): AngleReader {
    return new AngleReader(this.scanner, this.ring.variables, () => this.checkName());
  }

  /** @throws InputError unless the field is Q or a number field, where a root has branches and a number a sign. */
  checkField(what: string, at: number): void {
    const { field } = this.ring;
    const parameters = parameterNamesOf(field);
    if (characteristicOf(field) > 0n) {
      const reason = `${what} has no meaning over a finite field: only = and != can be used there`;
      this.scanner.refuse('not-polynomial', reason, at);
    }
    if (parameters.length === 0) return;
    const reason = `${what} cannot be used with parameters (${shorten(parameters.join(', '))}), only = and != can`;
    this.scanner.refuse('not-polynomial', `${reason}: give the parameters values, or make them unknowns`, at);
  }

  private checkName(): void {
    if (!this.names.lookUp(this.scanner.value)) this.names.name();
  }

  private scan(equation: Range): void {
    const { scanner } = this;
    scanner.seek(equation.start, equation.end);
    while (scanner.kind !== 'end') {
      const { kind, word, start } = scanner;
      if (word?.kind === 'refused') scanner.refuse('not-polynomial', word.reason);
      if (word?.kind === 'trigonometric') {
        this.checkField(scanner.spelling, start);
        this.notePhase(this.reader.call().angle.phase.denominator, start);
        continue;
      }
      if (kind === 'name' && !this.outside.has(scanner.value)) {
        this.checkName();
        this.outside.set(scanner.value, start);
      } else if (kind === '=' && scanner.relation !== '=') this.comparisons.add(equation);
      else if (word || kind === '|' || (kind === '^' && !scanner.match(/ *\d+(?![\d.eE]|\*\^)/y, scanner.end)))
        this.sites++;
      this.hasUnit ||= word?.kind === 'unit';
      scanner.next();
    }
  }

  private notePhase(denominator: bigint, at: number): void {
    if (denominator > 2n) this.sites += 2;
    if (12n % denominator === 0n) return;
    const parts = lcm(BigInt(this.parts), denominator);
    if (parts > translationLimits.parts) {
      const reason = `the multiples of pi have too large a common denominator: the limit is ${translationLimits.parts}`;
      this.scanner.refuse('limit', reason, at);
    }
    this.parts = Number(parts);
  }
}
