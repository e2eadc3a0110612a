import { version } from '../package.json';

/** Where a run and its workers meet. The password may be in the environment, since others can read a command line. */
export function meetingPlace(redis: string): { redis: string; password?: string; release: string } {
  return { redis, password: process.env.MODLIFT_REDIS_PASSWORD || undefined, release: version };
}
