export { onAbort } from './abort';
export type { Activity, Poll } from './activity';
export { positionsIn, sameList, scatter, unite } from './alignment';
export type { EarlyLift, Sample } from './early-lift';
export { isRejection } from './image';
export { liftVector } from './lifting/lift-vector';
export { FixedPool, type PoolWorker } from './workers/pool';
export { serveReporting } from './workers/serve';
