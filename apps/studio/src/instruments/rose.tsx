import type { JSX } from "preact";
import type { Units } from "./angles.js";

const CARDINALS: Record<number, string> = { 0: "N", 90: "E", 180: "S", 270: "W" };

function card(ticks: number, ticksPerLabel: number, fullTurn: number): JSX.Element {
  const marks = Array.from({ length: ticks }, (_, tick) => {
    const angle = (tick * 360) / ticks;
    const labelled = tick % ticksPerLabel === 0;
    const cardinal = CARDINALS[angle];
    return (
      <g key={tick} transform={`rotate(${angle})`}>
        <path
          class={labelled ? "tick major" : "tick"}
          d={`M0-88v${labelled ? 10 : tick % 2 ? 4 : 7}`}
        />
        {labelled && (
          <text class={cardinal ? `cardinal ${cardinal}` : ""} y={cardinal ? -62 : -67}>
            {cardinal ?? (tick * fullTurn) / ticks}
          </text>
        )}
      </g>
    );
  });
  return (
    <>
      {marks}
      <circle class="rule" r="52" />
      <path class="north" d="M0-58l4 6h-8z" />
    </>
  );
}

// Built once, so that a new heading changes one attribute and nothing else.
const CARDS: Record<Units, JSX.Element> = { degrees: card(72, 6, 360), mils: card(64, 8, 6400) };

/** A compass card that turns under a fixed lubber line. The heading is in degrees. */
export function Rose({ heading, units }: { heading?: number; units: Units }): JSX.Element {
  return (
    <svg class="dial" viewBox="-100 -100 200 200" role="img" aria-label="Compass rose">
      <circle class="face" r="90" />
      {heading !== undefined && <g transform={`rotate(${-heading})`}>{CARDS[units]}</g>}
      <path class="rule" d="M-44 0h26M18 0h26M0 30v14" />
      <path class="lubber" d="M0-30v-18" />
      <path class="hull" d="M0-27C9-17 11-4 11 8L9 24H-9L-11 8C-11-4-9-17 0-27z" />
      <path class="pointer" d="M0-86l6-12h-12z" />
    </svg>
  );
}
