import { formatField, type FieldAnalysis } from "@tcm-compass/magnetics";
import { print } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { printVerdict } from "./advice.js";

const TONES = { good: "good", recalibrate: "bad", disturbed: "bad", unknown: "doubtful" } as const;

function percent(value: number | null, digits = 2): string {
  return value === null ? "unknown" : `${value.toFixed(digits)} %`;
}

function figures(analysis: FieldAnalysis, inMicrotesla: boolean): string[][] {
  const { shape, hardIron, hardIronInPlane, strength } = analysis;
  const leftOut = Object.values(analysis.leftOut).reduce((sum, count) => sum + count, 0);
  const samples = [
    "Samples",
    `${analysis.samples}${leftOut ? `, ${leftOut} of them left out` : ""}`,
  ];
  const logged = `${percent(analysis.spreadPercent)} as logged`;
  if (!shape) return [samples, ["Spread of strength", logged]];

  const field = (value: number | null): string =>
    value === null ? "unknown" : formatField(value, strength!);
  const offsets = hardIron.map((value, axis) => `${"XYZ"[axis]} ${field(value)}`).join("   ");
  const noAxis = hardIron.every((value) => value === null);
  return [
    samples,
    ["Hard iron", `${offsets}   (${inMicrotesla ? "µT" : "in the log's unit"})`],
    ...(noAxis ? [["Level hard iron", `${field(hardIronInPlane)}, in the plane of the turn`]] : []),
    ["Uncertainty", `±${field(analysis.hardIronUncertainty)} of hard iron, 19 times in 20`],
    ["Soft iron", percent(analysis.softIronPercent)],
    [shape === "circle" ? "Level field" : "Field strength", field(strength)],
    ["Spread of strength", `${logged}, ${percent(analysis.correctedSpreadPercent)} once corrected`],
    ["Coverage", `${percent(analysis.coveragePercent, 0)} of a ${shape}`],
    ["Turn", analysis.turn === "confirmed" ? "confirmed by the log's other columns" : "assumed"],
  ];
}

export function printAnalysis(analysis: FieldAnalysis, inMicrotesla: boolean): void {
  print(`${table(figures(analysis, inMicrotesla))}\n`);
  printVerdict(TONES[analysis.verdict], analysis.summary, analysis.advice);
}
