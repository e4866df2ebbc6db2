import { fitEllipse, formatField, type Ellipse, type Vector } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

type Axis = 0 | 1 | 2;

const NAMES = ["X", "Y", "Z"] as const;
// prettier-ignore
const PLANES: [Axis, Axis][] = [[0, 1], [0, 2], [1, 2]];
const HALF = 96;
/** Beyond this share and these degrees, a fit would lend its figures to a shape that is not there. */
const MOST_SCATTER = 0.06;
const WIDEST_GAP = 120;

interface FieldPlotsProps {
  /** A new array for each change. */
  points: readonly Vector[];
  /** Drawn faintly, for comparison. */
  others?: readonly Vector[];
  /** What follows each figure. Default: " µT". */
  unit?: string;
}

/** How far the points go from the origin. Bad ones, far beyond the rest, may fall off the plot. */
function reachOf(points: readonly Vector[], [across, up]: [Axis, Axis], fit?: Ellipse): number {
  const reaches = points
    .map((point) => Math.max(Math.abs(point[across]), Math.abs(point[up])))
    .sort((a, b) => a - b);
  const usual = fit
    ? 1.2 * (Math.max(...fit.centre.map(Math.abs)) + fit.semiAxes[0])
    : 4 * (reaches[Math.floor(0.75 * reaches.length)] ?? 0);
  return reaches.findLast((reach) => reach <= usual) ?? 0;
}

/** A round grid step, of which four reach that far. */
function gridStep(reach: number): number {
  if (!reach) return 15;
  const decade = 10 ** Math.floor(Math.log10(reach / 4));
  return [1, 1.5, 2, 3, 5, 10].map((size) => size * decade).find((step) => 4 * step >= reach)!;
}

function Plane(props: Required<FieldPlotsProps> & { plane: [Axis, Axis] }): JSX.Element {
  const { points, others, unit, plane } = props;
  const [across, up] = plane;
  const name = `${NAMES[across]}-${NAMES[up]}`;
  const found = fitEllipse(points.map((point) => [point[across], point[up]]));
  const fit = found && found.scatter < MOST_SCATTER && found.gap < WIDEST_GAP ? found : undefined;
  const step = gridStep(Math.max(reachOf(points, plane, fit), reachOf(others, plane)));
  const scale = HALF / (4 * step);
  const dots = (vectors: readonly Vector[]): string =>
    vectors
      .map((point) => `M${(point[across] * scale).toFixed(1)} ${(-point[up] * scale).toFixed(1)}h0`)
      .join("");
  const lines = [-4, -3, -2, -1, 1, 2, 3, 4].map((line) => (line * HALF) / 4);
  const figures = (values: number[]): string =>
    values.map((value) => formatField(value, unit ? 50 : fit!.semiAxes[0], 3)).join(", ");
  return (
    <figure>
      <svg
        class="field-plot"
        viewBox="-100 -100 200 200"
        role="img"
        aria-label={`Field in the ${name} plane`}
      >
        <path
          class="grid"
          d={lines.map((at) => `M${at}-${HALF}V${HALF}M-${HALF} ${at}H${HALF}`).join("")}
        />
        <path class="axis" d={`M0-${HALF}V${HALF}M-${HALF} 0H${HALF}`} />
        <text x={HALF - 2} y="-3" text-anchor="end">
          {NAMES[across]}
        </text>
        <text x="3" y={9 - HALF}>
          {NAMES[up]}
        </text>
        <text x={HALF - 2} y={HALF - 3} text-anchor="end">
          grid {Number(step.toPrecision(2))}
          {unit}
        </text>
        <path class="points others" d={dots(others)} />
        {fit && (
          <g
            class="fit"
            transform={`translate(${fit.centre[0] * scale} ${-fit.centre[1] * scale})`}
          >
            <ellipse
              rx={fit.semiAxes[0] * scale}
              ry={fit.semiAxes[1] * scale}
              transform={`rotate(${-fit.angle})`}
            />
            <path d="M-4 0h8M0-4v8" />
          </g>
        )}
        <path class="points" d={dots(points)} />
        <path class="points newest" d={dots(points.slice(-1))} />
      </svg>
      <figcaption>
        <span class="caption">{name}</span>
        {fit ? (
          <>
            <span class="mono">
              Centre {figures(fit.centre)}
              {unit}
            </span>
            <span class="mono">
              Semi-axes {figures(fit.semiAxes)}
              {unit}
            </span>
            {fit.leftOut > 0 && <span class="hint">{fit.leftOut} far from it left out</span>}
          </>
        ) : (
          <span class="hint">An ellipse needs a turn in this plane</span>
        )}
      </figcaption>
    </figure>
  );
}

const NONE: Vector[] = [];

/** The field in the three planes, each with the ellipse that its points trace. */
export function FieldPlots({ points, others = NONE, unit = " µT" }: FieldPlotsProps): JSX.Element {
  return useMemo(() => {
    return (
      <div class="columns planes">
        {PLANES.map((plane) => (
          <Plane key={plane.join()} points={points} others={others} unit={unit} plane={plane} />
        ))}
      </div>
    );
  }, [points, others, unit]);
}
