/** 2^900: a sum of squares between this and its reciprocal has lost nothing to overflow or underflow. */
const SAFE = 8.452712498170644e270;

/** √(a² + b²), without overflow or underflow. */
export function hypotenuse(a: number, b: number): number {
  const squares = a * a + b * b;
  if (squares > 1 / SAFE && squares < SAFE) return Math.sqrt(squares);
  const larger = Math.max(Math.abs(a), Math.abs(b));
  if (larger === 0 || larger === Infinity) return larger;
  return larger * Math.sqrt((a / larger) * (a / larger) + (b / larger) * (b / larger));
}

/** √Σ v[i]², without overflow or underflow. */
export function euclideanNorm(v: ArrayLike<number>): number {
  let squares = 0;
  for (let i = 0; i < v.length; i++) squares += v[i] * v[i];
  if (squares > 1 / SAFE && squares < SAFE) return Math.sqrt(squares);
  let norm = 0;
  for (let i = 0; i < v.length; i++) norm = hypotenuse(norm, v[i]);
  return norm;
}
