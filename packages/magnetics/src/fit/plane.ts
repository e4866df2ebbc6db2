import { dot, mean, scale, subtract, type Vector } from "../geometry/vector.js";
import { principalAxes } from "./ellipsoid.js";

export interface Plane {
  centre: Vector;
  normal: Vector;
  across: Vector;
  along: Vector;
  /** The points' spread out of the plane, as a share of their lesser spread in it. */
  thickness: number;
  /** Their lesser spread in the plane, as a share of the greater. */
  breadth: number;
}

export function planeOf(points: readonly Vector[]): Plane {
  const centre = mean(points);
  const centred = points.map((point) => subtract(point, centre));
  const row = (axis: 0 | 1 | 2): Vector => mean(centred.map((point) => scale(point, point[axis])));
  const [least, middle, most] = principalAxes([row(0), row(1), row(2)]);
  return {
    centre,
    normal: least!.direction,
    across: middle!.direction,
    along: most!.direction,
    thickness: Math.sqrt(Math.max(0, least!.value) / middle!.value),
    breadth: Math.sqrt(Math.max(0, middle!.value) / most!.value),
  };
}

/** A point as along, across and above a plane. */
export function inFrameOf({ centre, along, across, normal }: Plane, point: Vector): Vector {
  const spoke = subtract(point, centre);
  return [dot(spoke, along), dot(spoke, across), dot(spoke, normal)];
}
