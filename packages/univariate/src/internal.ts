export { combineRows } from './combine-rows';
export { height } from './kronecker';
export { univariateRingOver } from './ring';
