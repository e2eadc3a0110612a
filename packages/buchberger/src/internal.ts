export { CriticalPairs } from './critical-pairs';
