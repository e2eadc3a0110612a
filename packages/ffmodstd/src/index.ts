export { ffModStd } from './ffmodstd';
export { tasks } from './tasks';
