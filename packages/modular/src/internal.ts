export { onAbort } from './abort';
export { positionsIn, sameList, scatter, unite } from './alignment';
export type { EarlyLift, Sample } from './early-lift';
export { isRejection } from './image';
export { liftVector } from './lifting/lift-vector';
export { FixedPool, type PoolWorker } from './workers/pool';
