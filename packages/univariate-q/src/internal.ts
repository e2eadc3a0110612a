export {
  accuracy,
  addBalls,
  ballAround,
  ballsMeet,
  divideBalls,
  exactBall,
  multiplyBalls,
  negateBall,
  scaleBall,
  shorten,
} from './roots/ball';
