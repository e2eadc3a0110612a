import { Redis } from 'ioredis';
import { ClusterError } from '../error';
import { type Address, parseAddress } from './address';

export interface LinkOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://…` for TLS. */
  readonly redis: string;
  /** For a URL that has none. */
  readonly password?: string;
  /** A run and its workers must have the same release. Name the version of the code of your tasks. */
  readonly release?: string;
  /** Gives up connecting. */
  readonly signal?: AbortSignal;
  /** Told of faults that are being waited out or worked around. By default `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

const CONNECT_MILLISECONDS = 10_000;
const RECONNECT_MILLISECONDS = 500;

const causes: readonly (readonly [RegExp, string])[] = [
  [/ECONNREFUSED/, 'nothing listens there. Is redis-server running?'],
  [/ENOTFOUND|EAI_AGAIN/, 'the host is unknown'],
  [/NOAUTH/, 'it needs a password'],
  [/WRONGPASS/, 'the user or the password is wrong'],
  [/ECONNRESET|Connection is closed/, 'it closed the connection. A server with TLS needs rediss://'],
];

/** Waits for some work, but only so long. Tidying up must not hold a process whose server is gone. */
export async function within(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([work.catch(() => {}), new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))]);
  clearTimeout(timer);
}

/** Whether an error is the server's answer to a command, as when it is full or read-only. */
export function isRefusal(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'ReplyError';
}

/** Two connections to a server, one for commands and one for messages. Once open, they outlast any outage. */
export class Link {
  readonly address: Address;
  readonly redis: Redis;
  readonly warn: (message: string) => void;
  /** A listener that is told of outages and errors in place of the user. */
  onFault: ((cause: string) => void) | undefined;
  private readonly listener: Redis;
  private readonly said: Set<string> = new Set();
  private state: 'opening' | 'open' | 'lost' | 'closed' = 'opening';
  private timer: NodeJS.Timeout | undefined;

  private constructor({ redis, password, onWarning = (message) => process.emitWarning(message) }: LinkOptions) {
    this.address = parseAddress(redis, password);
    this.warn = onWarning;
    this.redis = new Redis({
      ...this.address.options,
      connectTimeout: 2 * CONNECT_MILLISECONDS,
      disconnectTimeout: 100,
      keepAlive: 10_000,
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MILLISECONDS,
    });
    this.listener = this.redis.duplicate();
    for (const connection of [this.redis, this.listener]) connection.on('error', () => {});
    this.redis.on('close', () => {
      if (this.isOpen) this.onFault?.('the connection is lost');
      this.change('open', 'lost', `lost Redis at ${this.address.name}. Waiting for it`);
    });
    this.redis.on('ready', () => this.change('lost', 'open', `Redis at ${this.address.name} is back`));
  }

  /**
   * Connects, and does the first work of its user.
   * @throws ClusterError at the first fault, and the signal's reason.
   */
  static async open<T>(options: LinkOptions, begin: (link: Link) => Promise<T>): Promise<T> {
    const { signal } = options;
    signal?.throwIfAborted();
    const link = new Link(options);
    let fail = (_: unknown): void => {};
    const failed = new Promise<never>((_, reject) => (fail = reject));
    const abort = (): void => fail(signal?.reason);
    const timer = setTimeout(
      fail,
      CONNECT_MILLISECONDS,
      new Error('it does not answer. Only a server with TLS takes rediss://'),
    );
    link.redis.once('error', fail).once('close', () => fail(new Error('Connection is closed')));
    signal?.addEventListener('abort', abort);
    try {
      await Promise.race([link.redis.ping(), failed]);
      const begun = await Promise.race([begin(link), failed]);
      link.state = 'open';
      return begun;
    } catch (error) {
      link.close();
      signal?.throwIfAborted();
      const text = link.describe(error);
      const cause = causes.find(([pattern]) => pattern.test(text))?.[1] ?? text;
      throw new ClusterError('connection', `cannot use Redis at ${link.address.name}: ${cause}`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  /** The count changes whenever the server answers a command, also in part. */
  get bytesRead(): number {
    return this.redis.stream.bytesRead;
  }

  /** An error's message, without the password that a server may have echoed. */
  describe(error: unknown): string {
    const { message = String(error), code = '' } = error as NodeJS.ErrnoException;
    const { password } = this.address.options;
    return password ? (message || code).replaceAll(password, '***') : message || code;
  }

  warnOnce(message: string): void {
    if (this.state !== 'closed' && !this.said.has(message)) this.warn(message);
    this.said.add(message);
  }

  /** For an error of work that will be tried again. An outage has been told of already. */
  readonly report = (error: unknown): void => {
    if (!this.isOpen) return;
    if (this.onFault) this.onFault(this.describe(error));
    else this.warnOnce(`Redis at ${this.address.name}: ${this.describe(error)}`);
  };

  /** Gives the number of listeners. A message may be lost, so none may be needed for more than speed. */
  send(channel: string, message: object): Promise<number> {
    return this.redis.publish(this.channelName(channel), JSON.stringify(message));
  }

  async listen(channel: string, hear: (text: string) => void): Promise<void> {
    const name = this.channelName(channel);
    this.listener.on('message', (from: string, text: string) => from === name && hear(text));
    await this.listener.subscribe(name);
  }

  /** Repeats some work with a pause in between, until the link is closed. */
  repeat(milliseconds: number, work: () => Promise<void>): void {
    if (this.state === 'closed') return;
    this.timer = setTimeout(
      () =>
        work()
          .catch(this.report)
          .then(() => this.repeat(milliseconds, work)),
      milliseconds,
    );
  }

  close(): void {
    this.state = 'closed';
    clearTimeout(this.timer);
    this.redis.disconnect();
    this.listener.disconnect();
  }

  /** Channels, unlike keys, are common to all databases of a server. */
  private channelName(channel: string): string {
    return `modlift:${this.address.options.db}:${channel}`;
  }

  private change(from: Link['state'], to: Link['state'], message: string): void {
    if (this.state !== from) return;
    this.state = to;
    if (!this.onFault) this.warn(message);
  }
}
