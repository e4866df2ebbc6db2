import type { DoctorReport, Level, ProbeReport } from "@tcm-compass/doctor";
import { Help } from "commander";
import { paint } from "../frame/output.js";
import { safe } from "../frame/text.js";

const COLOURS = { ok: "green", note: "cyan", warning: "yellow", problem: "red" } as const;
const LEVEL_WIDTH = 9;
const WIDEST = 100;

const VERDICTS: Record<Level, string> = {
  ok: "All is well.",
  note: "Nothing here spoils the heading.",
  warning: "Look into the warnings before you rely on the heading.",
  problem: "Do not rely on this compass until the problems are mended.",
};

/** The command that carries out the advice of a finding, by its ID. */
const COMMANDS: Record<string, string> = {
  trueNorth: "tcm declination LATITUDE LONGITUDE --apply --save",
  firTaps: "tcm config set firTaps=32 --save",
  milOutput: "tcm config set milOutput=false --save",
  calibration: "tcm calibrate --save",
  field: "tcm survey",
  tilt: "tcm config set mountingRef=MOUNTING --save",
};

function indented(text: string, indent: number): string[] {
  const width = Math.min(process.stdout.columns || WIDEST, WIDEST) - indent;
  const lines = new Help().boxWrap(safe(text), width).split("\n");
  return lines.map((line) => " ".repeat(indent) + line);
}

export function describeReport({ findings, level }: DoctorReport): string {
  const lines = findings.flatMap(({ id, label, level, summary, advice }) => [
    `${paint(COLOURS[level], level.padEnd(LEVEL_WIDTH))}${label}: ${safe(summary)}`,
    ...(advice ? indented(advice, LEVEL_WIDTH + 2) : []),
    ...(advice && COMMANDS[id] ? indented(`Try: ${COMMANDS[id]}`, LEVEL_WIDTH + 2) : []),
  ]);
  return `${lines.join("\n")}\n\n${VERDICTS[level]}\n`;
}

export function describeProbe({ checks, unrestored }: ProbeReport): string {
  const lines = checks.flatMap(({ title, answers, failure }) => [
    paint("bold", `Probe: ${title}`),
    ...answers.flatMap(({ question, answer, remark }) => [
      `  ${question} ${paint(answer === null ? "yellow" : "green", safe(answer ?? "still open"))}`,
      ...(remark ? indented(remark, 4) : []),
    ]),
    ...(failure ? indented(`Broke off: ${failure}`, 2) : []),
  ]);
  const restored = unrestored.length ? "" : " Every setting reads as it did before.";
  return `\n${lines.join("\n")}\n\nNothing was saved.${restored}\n`;
}
