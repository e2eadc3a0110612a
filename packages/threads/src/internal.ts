export { flushFile, flushFolder } from './checkpoint/flush';
export { addressSpaceLimit, defaultThreadCount } from './thread-count';
