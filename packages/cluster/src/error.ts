/** The URL is not one of Redis, or the server cannot be reached. The message never holds a password. */
export class ClusterError extends Error {
  override readonly name: string = 'ClusterError';

  constructor(
    readonly code: 'url' | 'connection',
    message: string,
  ) {
    super(message);
  }
}
