import { isIP } from 'node:net';
import { ClusterError } from '../error';

export interface Address {
  /** The URL without its user and password, for messages. */
  readonly name: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: { readonly servername?: string };
  };
}

/** The message does not show the URL: in one that cannot be read, any part may be the password. */
function refuse(): never {
  const form = '[[user]:password@]host[:port][/database], after redis:// or, for TLS, rediss://';
  throw new ClusterError('url', `expected a URL with ${form}. In a password, write / ? # % as %2F %3F %23 %25`);
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    return refuse();
  }
}

/** `password` serves if the URL has none. */
export function parseAddress(text: string, password?: string): Address {
  const url = URL.canParse(text) ? new URL(text) : refuse();
  const database = /^\/?(\d{0,9})$/.exec(url.pathname + url.search + url.hash)?.[1];
  if (!/^rediss?:$/.test(url.protocol) || url.hostname === '' || database === undefined) refuse();
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const [port, db] = [Number(url.port || 6379), Number(database)];
  // Other clients disagree on a lone word before the @. That word is a user if a password comes from elsewhere.
  const credentials =
    url.password || password
      ? { username: decode(url.username), password: decode(url.password) ?? password }
      : { password: decode(url.username) };
  const tls = url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined;
  return {
    name: `${url.protocol}//${url.hostname}:${port}${db === 0 ? '' : `/${db}`}`,
    options: { host, port, db, ...credentials, tls },
  };
}
