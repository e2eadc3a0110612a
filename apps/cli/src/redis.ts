// All that the cluster imports from outside, as a bundle of its own.
export * from 'bullmq';
export { Redis } from 'ioredis';
