export { height } from './kronecker';
