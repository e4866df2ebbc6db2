import type { DoctorReport, Level, ProbeReport } from "@tcm-compass/doctor";
import { Help } from "commander";
import { paint } from "../terminal/output.js";
import { safe } from "../terminal/text.js";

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
  headingStatus: "tcm survey",
  tilt: "tcm config set mountingRef=MOUNTING --save",
};

function indented(text: string, indent: number): string[] {
  const width = Math.min(process.stdout.columns || WIDEST, WIDEST) - indent;
  const lines = new Help().boxWrap(safe(text), width).split("\n");
  return lines.map((line) => " ".repeat(indent) + line);
}

/** Most of the commands save, so none is given unless the module was handed back whole. */
export function describeReport({ findings, level }: DoctorReport, handedBack: boolean): string {
  const lines = findings.flatMap(({ id, label, level, summary, advice }) => [
    `${paint(COLOURS[level], level.padEnd(LEVEL_WIDTH))}${label}: ${safe(summary)}`,
    ...(advice ? indented(advice, LEVEL_WIDTH + 2) : []),
    ...(handedBack && advice && COMMANDS[id]
      ? indented(`Try: ${COMMANDS[id]}`, LEVEL_WIDTH + 2)
      : []),
  ]);
  return `${lines.join("\n")}\n\n${VERDICTS[level]}\n`;
}

export function describeProbe({ checks, skipped = [] }: ProbeReport, handedBack: boolean): string {
  const lines = checks.flatMap(({ title, answers, failure }) => [
    paint("bold", `Probe: ${title}`),
    ...answers.flatMap(({ question, answer, remark }) => [
      `  ${question} ${paint(answer === null ? "yellow" : "green", safe(answer ?? "still open"))}`,
      ...(remark ? indented(remark, 4) : []),
    ]),
    ...(failure ? indented(`Broke off: ${failure}`, 2) : []),
  ]);
  lines.push(...skipped.map(({ title, reason }) => `Not probed: ${title}. ${reason}`));
  const restored = handedBack ? " Every setting reads as it did before." : "";
  return `\n${lines.join("\n")}\n\nNothing was saved.${restored}\n`;
}
