// One file serves both entry points in a browser, so that they share one copy of each module.
export * from './index';
export * from './internal';
