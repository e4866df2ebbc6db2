import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Units } from "./angles.js";

const UNITS_PER_DEGREE = 2;

/** The ladder shows this many degrees to either side, which keeps it clear of the bank scale. */
const LADDER_REACH = 28;

function ladder(step: number, fullTurn: number): { degrees: number; mark: JSX.Element }[] {
  const rungs = [];
  for (let pitch = -fullTurn / 4; pitch <= fullTurn / 4; pitch += step / 2) {
    if (pitch === 0) continue;
    const degrees = (pitch * 360) / fullTurn;
    const labelled = pitch % step === 0;
    const mark = (
      <g key={pitch} transform={`translate(0 ${-degrees * UNITS_PER_DEGREE})`}>
        <path class="rung" d={labelled ? "M-17 0h34" : "M-7 0h14"} />
        {labelled && (
          <text class="rung-label" x="30" y="2.6">
            {pitch}
          </text>
        )}
      </g>
    );
    rungs.push({ degrees, mark });
  }
  return rungs;
}

const LADDERS = { degrees: ladder(10, 360), mils: ladder(200, 6400) };

const BANK_SCALE = [-90, -60, -45, -30, -20, -10, 10, 20, 30, 45, 60, 90].map((angle) => (
  <path
    key={angle}
    class="rung"
    transform={`rotate(${angle})`}
    d={`M0-90v${angle % 30 ? 6 : 10}`}
  />
));

interface HorizonProps {
  attitude?: { pitch: number; roll: number };
  units: Units;
}

/** An artificial horizon as seen from the host: nose up lowers it, and right roll turns it left. */
export function Horizon({ attitude, units }: HorizonProps): JSX.Element {
  const id = useId();
  const roll = attitude && `rotate(${-attitude.roll})`;
  const world = attitude && `${roll} translate(0 ${attitude.pitch * UNITS_PER_DEGREE})`;
  return (
    <svg class="dial" viewBox="-100 -100 200 200" role="img" aria-label="Artificial horizon">
      <clipPath id={`${id}-face`}>
        <circle r="90" />
      </clipPath>
      <circle class="face" r="90" />
      {attitude && (
        <>
          <g clip-path={`url(#${id}-face)`}>
            <g transform={world}>
              <path class="sky" d="M-100-280h200v280h-200z" />
              <path class="ground" d="M-100 0h200v280h-200z" />
              <path class="rung" d="M-100 0h200" />
            </g>
          </g>
          <g transform={world}>
            {LADDERS[units]
              .filter(({ degrees }) => Math.abs(degrees - attitude.pitch) < LADDER_REACH)
              .map(({ mark }) => mark)}
          </g>
          <g transform={roll}>
            {BANK_SCALE}
            <path class="north" d="M0-88l5 10h-10z" />
          </g>
        </>
      )}
      <path class="pointer" d="M-62-1.5h32v9h-3v-6h-29zM62-1.5h-32v9h3v-6h29zM-2-2h4v4h-4z" />
      <path class="pointer" d="M0-86l6-12h-12z" />
    </svg>
  );
}
