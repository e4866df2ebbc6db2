import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Units } from "./angles.js";

const UNITS_PER_DEGREE = 2;

function ladder(step: number, fullTurn: number): JSX.Element {
  const rungs = [];
  for (let pitch = -fullTurn / 4; pitch <= fullTurn / 4; pitch += step / 2) {
    const y = ((-pitch * 360) / fullTurn) * UNITS_PER_DEGREE;
    const labelled = pitch % step === 0;
    if (pitch === 0) continue;
    rungs.push(<path class="rung" d={labelled ? `M-17 ${y}h34` : `M-7 ${y}h14`} />);
    if (labelled)
      rungs.push(
        <text class="rung-label" x="30" y={y + 2.6}>
          {pitch}
        </text>,
      );
  }
  return <>{rungs}</>;
}

const LADDERS: Record<Units, JSX.Element> = { degrees: ladder(10, 360), mils: ladder(200, 6400) };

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
      <clipPath id={`${id}-ladder`}>
        <circle r="66" />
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
          <g clip-path={`url(#${id}-ladder)`}>
            <g transform={world}>{LADDERS[units]}</g>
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
