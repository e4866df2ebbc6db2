import type { SurveyAxis, SurveyReport } from "@tcm-compass/magnetics";
import { print } from "../terminal/output.js";
import { printVerdict } from "./advice.js";

const BAR = 31;

/** The range seen on one axis, drawn between the module's limits. */
function axisLine({ axis, latest, min, max }: SurveyAxis, limit: number, live: boolean): string {
  const cell = (value: number): number =>
    Math.max(0, Math.min(BAR - 1, Math.floor(((value + limit) / (2 * limit)) * BAR)));
  const bar = Array.from({ length: BAR }, (_, i) => {
    if (live && i === cell(latest)) return "●";
    return i >= cell(min) && i <= cell(max) ? "=" : "·";
  });
  const range = `${min.toFixed(1).padStart(6)} to ${max.toFixed(1).padStart(6)} µT`;
  const over = Math.max(-min, max) > limit ? "  OVER" : "";
  return `${axis}  -${limit} [${bar.join("")}] +${limit}  ${range}${over}`;
}

export function surveyLines(report: SurveyReport, live: boolean): string[] {
  const { axes, limit, movementAtRest, headingShift } = report;
  const movement =
    movementAtRest === null || headingShift === null
      ? "not measured"
      : `${movementAtRest.toFixed(2)} µT, about ${headingShift.toFixed(1)}° of heading`;
  return [...axes.map((axis) => axisLine(axis, limit, live)), `Movement at rest: ${movement}`];
}

export function printSurvey(report: SurveyReport): void {
  print(`${surveyLines(report, false).join("\n")}\n`);
  const tone = { good: "good", marginal: "doubtful", incomplete: "doubtful", poor: "bad" } as const;
  printVerdict(tone[report.verdict], report.summary, report.advice);
}
