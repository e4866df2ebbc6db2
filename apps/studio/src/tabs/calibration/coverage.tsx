import { toRadians, type Attitude, type Coverage } from "@tcm-compass/magnetics";
import type { JSX } from "preact";

const RADIUS = 76;

function at(heading: number, radius: number): { cx: number; cy: number } {
  return { cx: radius * Math.sin(toRadians(heading)), cy: -radius * Math.cos(toRadians(heading)) };
}

/** Nose straight up is the centre, and straight down the rim. */
function place({ heading, pitch }: Attitude): { cx: number; cy: number } {
  return at(heading, (RADIUS * (90 - pitch)) / 180);
}

function sector(index: number, count: number): string {
  const [from, to] = [
    at((360 * index) / count + 1.5, 86),
    at((360 * (index + 1)) / count - 1.5, 86),
  ];
  return `M${from.cx} ${from.cy}A86 86 0 0 1 ${to.cx} ${to.cy}`;
}

interface CoverageMapProps {
  coverage: Coverage;
  live?: Attitude;
  target?: Attitude;
}

export function CoverageMap({ coverage, live, target }: CoverageMapProps): JSX.Element {
  const { sectors, points, tiltRange } = coverage;
  const summary = `${sectors.filter(Boolean).length} of ${sectors.length} sectors, tilt ±${tiltRange.toFixed(0)}°`;
  return (
    <figure>
      <svg
        class="dial coverage"
        viewBox="-100 -100 200 200"
        role="img"
        aria-label="Points by heading and pitch"
      >
        <circle class="face" r={RADIUS} />
        <circle class="rule" r={RADIUS / 2} />
        <path class="rule" d={`M-${RADIUS} 0H${RADIUS}M0-${RADIUS}V${RADIUS}`} />
        <text y={RADIUS / 2 + 9}>level</text>
        <text y={RADIUS - 7}>nose down</text>
        <text y={-RADIUS + 12}>N</text>
        {sectors.map((held, index) => (
          <path
            key={index}
            class={held ? "sector held" : "sector"}
            d={sector(index, sectors.length)}
          />
        ))}
        {points.map((point, index) => (
          <circle key={index} class="taken" r="3.5" {...place(point)} />
        ))}
        {target && <circle class="target" r="7" {...place(target)} />}
        {live && <circle class="pointer" r="4" {...place(live)} />}
      </svg>
      <figcaption>
        <span class="caption">Coverage</span>
        <span class="mono">{summary}</span>
      </figcaption>
    </figure>
  );
}
