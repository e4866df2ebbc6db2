import type { AnyMounting } from "@tcm-compass/core";
import { matrix, mountingRotation, type Vector } from "@tcm-compass/magnetics";
import type { JSX } from "preact";

type Outline = readonly (readonly [x: number, y: number])[];

// prettier-ignore
const HULL: Outline = [[76, 0], [52, 14], [30, 22], [6, 25], [-38, 23], [-38, -23], [6, -25], [30, -22], [52, -14]];
// prettier-ignore
const BOW_MARK: Outline = [[70, 0], [50, 9], [50, -9]];
// prettier-ignore
const BOARD: Outline = [[21, 16], [-21, 16], [-21, -16], [21, -16]];
// prettier-ignore
const ARROW: Outline = [[17, 0], [3, 10], [3, 4], [-15, 4], [-15, -4], [3, -4], [3, -10]];
const DECK = 22;
const HALF_THICKNESS = 1.5;
const EYE: Vector = [-0.62, 0.5, -0.6];

/** Host axes onto the page, seen from behind, to the right and above. */
function project([forward, right, down]: Vector): string {
  const x = 0.63 * forward + 0.78 * right;
  const y = -0.47 * forward + 0.38 * right + 0.8 * down;
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}

function onDeck(outline: Outline): string {
  return outline.map(([x, y]) => project([x, y, DECK])).join(" ");
}

/** The board in a boat-shaped host. Its arrow is dashed where it is on the far face. */
export function MountingPicture({ mounting }: { mounting: AnyMounting }): JSX.Element {
  const toHost = mountingRotation(mounting);
  const onBoard = (outline: Outline, z: number): string =>
    outline.map(([x, y]) => project(matrix.apply(toHost, [x, y, z]))).join(" ");
  // The board's Z axis points away from its top face.
  const topShows = matrix.apply(matrix.transpose(toHost), EYE)[2] < 0;
  const near = topShows ? -HALF_THICKNESS : HALF_THICKNESS;
  return (
    <svg class="mounting" viewBox="-47 -29 100 77" aria-hidden="true">
      <polygon class="host" points={onDeck(HULL)} />
      <polygon class="bow" points={onDeck(BOW_MARK)} />
      <polygon class="rim" points={onBoard(BOARD, -near)} />
      <polygon class="rim" points={onBoard(BOARD, 0)} />
      <polygon class={topShows ? "top" : "underside"} points={onBoard(BOARD, near)} />
      <polygon class={topShows ? "arrow" : "hidden-arrow"} points={onBoard(ARROW, near)} />
    </svg>
  );
}
