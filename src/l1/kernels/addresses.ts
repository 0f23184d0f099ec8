/** Elements of arrays that are given by their byte addresses. */

export function pairAt(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 3));
}

export function setPair(array: usize, index: i32, pair: v128): void {
  v128.store(array + ((<usize>index) << 3), pair);
}

export function realAt(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

export function rowAt(matrix: usize, index: i32, width: i32): usize {
  return matrix + ((<usize>(index * width)) << 3);
}
