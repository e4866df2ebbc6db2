import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

export interface StripChartProps {
  label: string;
  /** Seconds along the axis, in rising order. */
  times: number[];
  /** One value for each time. A null breaks the line. */
  values: (number | null)[];
  timeRange?: [number, number];
  /** Follows each number on that axis. Default " s". */
  timeUnit?: string;
  /** The least that the value axis spans, so that noise is not blown up into motion. */
  minSpan: number;
  /** The values are 0 for no and 1 for yes. */
  flag?: boolean;
}

/** uPlot's own gaps are cut out by pixel column, which leaves a line where an angle wraps. */
const brokenLine: uPlot.Series.PathBuilder = (plot, _, first, last) => {
  const [times, values] = plot.data;
  const stroke = new Path2D();
  for (let i = first; i <= last; i++) {
    const value = values![i];
    if (typeof value !== "number") continue;
    const [x, y] = [plot.valToPos(times[i]!, "x", true), plot.valToPos(value, "y", true)];
    // A point by itself shows as a dash.
    if (i === first || values![i - 1] === null) stroke.moveTo(x - 1, y);
    stroke.lineTo(x, y);
  }
  return { stroke };
};

function createPlot(host: HTMLElement, latest: { current: StripChartProps }): uPlot {
  const colour = (name: string) => () => getComputedStyle(host).getPropertyValue(name);
  const axis: uPlot.Axis = {
    stroke: colour("--muted"),
    font: '11px "Plex Mono", monospace',
    grid: { stroke: colour("--line"), width: 1 },
    ticks: { show: false },
  };
  const valueRange: uPlot.Range.Function = (_, min, max) => {
    if (latest.current.flag) return [-0.2, 1.2];
    const margin = Math.max((latest.current.minSpan - (max - min)) / 2, (max - min) * 0.1);
    return [min - margin, max + margin];
  };
  const valueTicks: uPlot.Axis = latest.current.flag
    ? { splits: [0, 1], values: ["no", "yes"] }
    : { values: (_, ticks) => ticks.map(String) };
  const options: uPlot.Options = {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, min, max) => latest.current.timeRange ?? [min, max] },
      y: { range: valueRange },
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: 70,
        values: (_, ticks) => ticks.map((tick) => tick + (latest.current.timeUnit ?? " s")),
      },
      { ...axis, size: 46, space: 22, ...valueTicks },
    ],
    series: [
      {},
      {
        stroke: colour("--accent"),
        width: 1.5,
        cap: "round",
        paths: brokenLine,
        points: { show: false },
      },
    ],
  };
  return new uPlot(options, [[], []], host);
}

export function StripChart(props: StripChartProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    const element = host.current!;
    const created = (plot.current = createPlot(element, latest));
    const resized = new ResizeObserver(() =>
      created.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    const themed = new MutationObserver(() => created.redraw());
    resized.observe(element);
    themed.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    return () => {
      resized.disconnect();
      themed.disconnect();
      created.destroy();
    };
  }, []);
  useEffect(() => plot.current?.setData([props.times, props.values]), [props.times, props.values]);

  return (
    <figure>
      <figcaption class="hint">{props.label}</figcaption>
      <div ref={host} class="strip" role="img" aria-label={`${props.label} against time`} />
    </figure>
  );
}
