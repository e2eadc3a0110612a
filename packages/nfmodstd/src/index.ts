export { nfModStd, tasks } from './nfmodstd';
