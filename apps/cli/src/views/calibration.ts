import { CALIBRATION_METHODS } from "@tcm-compass/core";
import type { Attitude, Guidance, GuidedResult, PosePattern } from "@tcm-compass/magnetics";
import type { JudgedCoverage, JudgedScore } from "@tcm-compass/magnetics";
import { isRefusedOverStream } from "../connection/save-advice.js";
import { canRedraw, LivePanel } from "../terminal/live-panel.js";
import { note, paint, print } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { printVerdict, wrap } from "./advice.js";

const BELL = "\x07";

export function introduce({ method, poses, source }: PosePattern, how: string): void {
  const origin = source === "pni" ? "PNI's pattern" : "a stand-in pattern of ours, not PNI's";
  const { label, mag } = CALIBRATION_METHODS[method];
  note(`${label} calibration: ${poses.length} points, in ${origin}.`);
  const place = mag ? "Move the whole host, well away from steel, cars and cables. " : "";
  note(wrap(`${place}${how}\n`, process.stderr).join("\n"));
}

/** Shows the coach: as a live panel in a terminal, and elsewhere as a line for each event. */
export class CoachDisplay {
  /** The last line of the panel. */
  keys = "";
  readonly #panel = new LivePanel();
  readonly #live: boolean;
  readonly #noAttitude: string;
  #last?: Guidance;

  constructor(verbose = false, mayBeBlind = false) {
    this.#noAttitude = mayBeBlind ? "this model may not say" : "waiting for the module";
    this.#live = canRedraw(process.stderr) && !verbose;
  }

  show(guidance: Guidance): void {
    const last = this.#last;
    this.#last = guidance;
    const newPoint = guidance.taken > (last?.taken ?? 0);
    if (newPoint && process.stderr.isTTY) process.stderr.write(BELL);
    if (this.#live) return this.#panel.draw(panelLines(guidance, this.keys, this.#noAttitude));

    const { taken, points, pose, phase, instruction } = guidance;
    if (newPoint) note(`Point ${taken} of ${points} taken.`);
    if (newPoint || !last) note(pose ? `Pose ${taken + 1}: ${pose}.` : instruction);
    else if (phase === "further" && last.phase !== phase) note(`${instruction}.`);
  }

  clear(): void {
    this.#panel.clear();
  }
}

function panelLines(guidance: Guidance, keys: string, noAttitude: string): string[] {
  const { taken, points, phase, instruction, pose, live, target, coverage, byEye } = guidance;
  const style = (name: Parameters<typeof paint>[0], text: string): string =>
    paint(name, text, process.stderr);
  const progress = `Points    ${"●".repeat(taken)}${"○".repeat(points - taken)} ${taken} of ${points}`;
  const call = wrap(instruction, process.stderr, "  ").map((line, i) =>
    style(["bold", phase === "hold" ? "green" : "yellow"], i === 0 ? `> ${line}` : line),
  );
  if (!target) return ["", progress, "", ...call];
  const sectors = coverage.sectors.map((held) => (held ? "#" : "·")).join("");
  const headings = byEye ? "" : `headings N ${sectors} N, `;
  return [
    "",
    progress,
    ...(live ? [`Coverage  ${headings}tilt range ${coverage.tiltRange.toFixed(0)}°`] : []),
    `Pose ${String(taken + 1).padEnd(5)}${pose}`,
    `Target    ${angles(target, byEye || taken === 0 || !live)}`,
    `Now       ${live ? angles(live, byEye) : noAttitude}`,
    "",
    ...call,
    "",
    ...(byEye
      ? [style("dim", "Until it is calibrated, this heading is too far off to follow.")]
      : []),
    style("dim", keys),
  ];
}

function angles({ heading, pitch, roll }: Attitude, hideHeading: boolean): string {
  const angle = (value: number): string => `${Math.round(value) + 0}°`.padStart(5);
  const shown = hideHeading ? "    -" : angle(Math.round(heading) % 360);
  return `heading ${shown}   pitch ${angle(pitch)}   roll ${angle(roll)}`;
}

function scoreRow({ label, value, unit, wanted, good }: JudgedScore | JudgedCoverage): string[] {
  const shown = unit ? `${value.toFixed(1)}${unit === "°" ? "" : " "}${unit}` : value.toFixed(2);
  return [label, shown, ...(wanted ? [good ? "ok" : "POOR", `wanted: ${wanted}`] : [])];
}

export function printResult({ verdict, rawScore }: GuidedResult, closing: string): void {
  const rows = [...verdict.scores, ...(verdict.coverageScores ?? [])].map(scoreRow);
  if (rows.length > 0) print(`${table(rows)}\n`);
  if (verdict.outcome === "unjudged" && rawScore) {
    const values = rawScore.map((value) => value.toFixed(2));
    print(`The six values of its score frame: ${values.join(", ")}\n`);
  }
  const tone = { passed: "good", unjudged: "doubtful", failed: "bad", aborted: "bad" } as const;
  printVerdict(tone[verdict.outcome], verdict.summary, verdict.advice);
  print(wrap(closing, process.stdout).join("\n"));
}

/** What has become of a good calibration. `place` names its sets, if the model has any. */
export function describeFate(place: string, saved: boolean, saveFailure?: unknown): string {
  const where = place && `in ${place}, `;
  if (!saveFailure || isRefusedOverStream(saveFailure)) {
    return `It is in use, ${where}${saved ? "and" : "but not"} saved.`;
  }
  // A save fails most often in a dip of the supply, which a later run of `tcm` cannot know of.
  return (
    "It may not be saved, and may have been lost. Check the supply and calibrate again: a save " +
    "alone could store the old coefficients, and still report success."
  );
}
