export { combineRows } from './combine-rows';
export { height, pack as packDigits, unpack as unpackDigits } from './kronecker';
export { univariateRingOver } from './ring';
