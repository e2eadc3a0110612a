import { randomBytes } from 'node:crypto';
import { wireFormat } from './codec';

/** Leases and presences keep their form in all versions, so that a mismatch can be told of. */
const PROTOCOL = 3;

export const PREFIX = 'modlift';

/** How often runs and workers show that they are alive. Silence is counted in ticks, which a busy process skips. */
export const TICK_MILLISECONDS = 1000;

/** The channels to all workers and to all runs. A run's own has its id for a name. */
export const TO_WORKERS = 'workers';
export const TO_RUNS = 'runs';

export interface Version {
  readonly protocol: number;
  /** Traces and other inputs of tasks change their form from one release to the next. */
  readonly release: string;
  readonly wireFormat: number;
}

/** The data of a BullMQ job. */
export interface JobData extends Version {
  readonly task: string;
  /** The number of the blob with the large part of the task's input. */
  readonly shared: number;
  /** Encoded, in base 64. */
  readonly args: string;
}

export type Outcome =
  | { readonly status: 'done'; readonly result: unknown }
  | { readonly status: 'failed'; readonly reason: string }
  | { readonly status: 'missing shared' };

/** The reply to a job, which is stored in a blob. */
export type Reply = Outcome & { readonly worker: string };

/** From a worker to one run: the reply to this job is stored. */
export interface Notice {
  readonly job: string;
  /** Redis's reason, if it would not give the input or take the reply. A full server still passes messages on. */
  readonly refusal?: string;
}

/** From a run to the workers. */
export interface Order {
  readonly type: 'begin' | 'end' | 'cancel' | 'dismiss';
  readonly run: string;
  /** The job to cancel, or the worker to dismiss. */
  readonly subject?: string;
}

/** From a worker to the runs. */
export interface Presence extends Version {
  readonly worker: string;
  readonly threads: number;
  /** The runs whose jobs the worker takes. */
  readonly runs: readonly string[];
  /** Whether the worker holds no job of any run. */
  readonly isIdle: boolean;
}

export function versionOf({ release = '' }: { readonly release?: string }): Version {
  return { protocol: PROTOCOL, release, wireFormat: wireFormat() };
}

/** How another's version differs from our own, if it does. */
export function mismatch(own: Version, other: Partial<Version>): string | undefined {
  const field = (['protocol', 'release'] as const).find((name) => other[name] !== own[name]);
  if (field) return `${field} ${printable(other[field])}, where this side has ${field} ${own[field]}`;
  if (other.wireFormat === own.wireFormat) return undefined;
  const formats = `V8's wire format ${printable(other.wireFormat)}, where this side has ${own.wireFormat}`;
  return `${formats}: use one version of Node on all machines`;
}

/** Text from another machine, made fit for one line on a terminal. */
export function printable(value: unknown): string {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  return text.slice(0, 300).replace(/\p{C}/gu, ' ');
}

export function createId(): string {
  return randomBytes(8).toString('hex');
}

export function isId(text: unknown): text is string {
  return typeof text === 'string' && /^[0-9a-f]{16}$/.test(text);
}

/** BullMQ's keys begin in the same way, since the run's id is the name of its queue. */
export function keyOf(run: string, ...parts: (string | number)[]): string {
  return [PREFIX, run, ...parts].join(':');
}

/** Anybody can send anything, so a message's fields remain to be checked. */
export function parseMessage<T>(text: string): Partial<T> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}
