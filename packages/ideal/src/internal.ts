export { elimination } from './eliminate';
export { evaluate } from './lower-part';
export { idealQuotient, intersection } from './quotient';
export { saturation } from './saturate';
