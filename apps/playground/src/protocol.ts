// What passes between the page and the engine, its worker.
import type { OutputFormat } from '@modlift/formats';
import type { Progress } from '@modlift/modular';
import type { ProgressReport } from 'modlift/internal';

/** The fields of the form, as they were typed. A checkbox is `on` or empty. */
export const fields = [
  'operation',
  'find',
  'order',
  'prove',
  'complex',
  'families',
  'weights',
  'parameters',
  'variables',
  'characteristic',
  'minimalPolynomial',
  'imaginary',
  'digits',
  'firstPrimes',
  'input',
  'second',
] as const;
export type Question = Readonly<Partial<Record<(typeof fields)[number], string>>>;

/** Whether an operation works on two ideals. */
export const takesSecond = (operation = ''): boolean => ['intersect', 'quotient', 'saturate'].includes(operation);

/** Plain text with formulas in it. */
export type Phrase = readonly (string | { readonly latex: string })[];

/** A polynomial in LaTeX, with its leading term apart. */
export interface Row {
  readonly lead: string;
  readonly rest: string;
}

/** Words, and then the formulas that they are about. */
export interface Line {
  readonly label: string;
  readonly formulas: readonly string[];
}

export type Block =
  | { readonly kind: 'heading'; readonly title: string }
  | { readonly kind: 'lines'; readonly rows: readonly Line[] }
  | { readonly kind: 'text'; readonly phrase: Phrase }
  | { readonly kind: 'polynomials'; readonly rows: readonly Row[] }
  | { readonly kind: 'ideal'; readonly name: string; readonly note: string; readonly rows: readonly Row[] }
  | { readonly kind: 'formulas'; readonly rows: readonly { readonly title: string; readonly latex: string }[] }
  | { readonly kind: 'table'; readonly head: readonly Phrase[]; readonly rows: readonly (readonly Phrase[])[] };

/** As much of a result as a page can show. The whole stays in the engine. */
export interface Report {
  readonly title: string;
  readonly ring: Phrase;
  readonly facts: readonly string[];
  /** The answer in a few sentences. */
  readonly summary?: readonly string[];
  /** Whether the field `families` would give more. */
  readonly isCutShort?: boolean;
  readonly certainty: 'probable' | 'proved';
  readonly proof?: string;
  readonly warnings: readonly string[];
  readonly blocks: readonly Block[];
  readonly shortened: boolean;
  readonly formats: readonly OutputFormat[];
}

/** A prime of a decomposition that is still running. */
export interface Found {
  readonly note: string;
  /** Missing once the earlier primes fill a page. */
  readonly block?: Block;
  /** Whether anything is left out of this prime or an earlier one. */
  readonly shortened: boolean;
}

export type Point = readonly [x: number, y: number];

/** A square of the plane. */
export interface View {
  readonly centre: Point;
  readonly radius: number;
}

/** The side of a view in the units of its SVG paths. */
export const SIDE = 480;

/** The numbers of colours and of patterns of dashes that the style sheet has for curves. */
export const COLOURS = 6;
export const DASHES = 4;

/** A line of the legend, and what is drawn for it: a curve, points, both or nothing. Its index gives its colour. */
export interface Layer {
  readonly label: Phrase;
  readonly note?: string;
  /** The number of its prime, if it is a component. */
  readonly component?: number;
  readonly stroke?: 'plain' | 'adjoint' | 'faint';
  readonly points: readonly Point[];
  readonly mark?: 'plain' | 'singular' | 'embedded' | 'sample' | 'hole';
}

export interface Figure {
  /** The two variables, in LaTeX. */
  readonly axes: readonly string[];
  readonly view: View;
  readonly layers: readonly Layer[];
  readonly remarks: readonly Phrase[];
}

export interface Failure {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** Whether the fault is in the second input. */
  readonly isInSecond?: boolean;
}

/** What the page can ask. All but `compute` are about the last result. */
export interface Service {
  compute(question: Question): Promise<Report>;
  /** The warnings tell what the program that reads the file will misread or refuse. */
  write(format: OutputFormat): Promise<{ file: Blob; warnings: string[] }>;
  figure(): Promise<Figure | undefined>;
  /** An SVG path for each layer of the figure that has a stroke. */
  trace(view: View): Promise<string[]>;
}

export interface Call<Method extends keyof Service = keyof Service> {
  readonly id: number;
  readonly method: Method;
  readonly argument: Parameters<Service[Method]>[0];
}

export type Message =
  | { readonly progress: Progress }
  | { readonly activity: ProgressReport['activity'] }
  | { readonly found: Found }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly failure: Failure };
