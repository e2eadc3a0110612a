export { teamwork } from './kernel';
