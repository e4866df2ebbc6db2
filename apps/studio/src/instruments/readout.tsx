import { ALL_COMPONENTS, type Angle, type Reading } from "@tcm-compass/core";
import type { JSX } from "preact";
import { ANGLES, formatAngle, type Units } from "./angles.js";

interface ReadoutsProps {
  /** In degrees. Without one, dashes stand in: an old number must not pass for a new one. */
  attitude?: Pick<Reading, Angle>;
  units: Units;
  north: string;
}

export function Readouts({ attitude, units, north }: ReadoutsProps): JSX.Element {
  return (
    <dl class="readouts">
      {ANGLES.map((angle) => (
        <div key={angle} class={angle}>
          <dt class="caption">
            {ALL_COMPONENTS[angle].label}
            {angle === "heading" && ` · ${north}`}
          </dt>
          <dd>
            {attitude ? formatAngle(angle, attitude[angle], units) : "–––"}
            {attitude && <span class={`unit ${units}`}>{units === "mils" ? "mil" : "°"}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
