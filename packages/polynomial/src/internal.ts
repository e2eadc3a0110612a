export { shorten } from './parse/characters';
