import { cross, dot, scale, type Vector } from "./vector.js";

/** Three rows. */
export type Matrix = readonly [Vector, Vector, Vector];

export const IDENTITY: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function apply(m: Matrix, v: Vector): Vector {
  return [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
}

export function transpose([a, b, c]: Matrix): Matrix {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

/** The matrix that applies `b` and then `a`. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  const columns = transpose(b);
  return [apply(columns, a[0]), apply(columns, a[1]), apply(columns, a[2])];
}

export function invert([a, b, c]: Matrix): Matrix {
  const factor = 1 / dot(a, cross(b, c));
  return transpose([
    scale(cross(b, c), factor),
    scale(cross(c, a), factor),
    scale(cross(a, b), factor),
  ]);
}
