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
