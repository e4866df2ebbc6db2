import { open, rm } from "node:fs/promises";
import type { Compass } from "@tcm-compass/core";
import { examine, probe, type DoctorReport, type ProbeReport } from "@tcm-compass/doctor";
import { maySave } from "../connection/save-advice.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { EXIT } from "../process/failure.js";
import { fileError } from "../process/files.js";
import { LivePanel } from "../terminal/live-panel.js";
import { note, printJson, warn, write } from "../terminal/output.js";
import { describeProbe, describeReport } from "../views/doctor.js";

interface DoctorOptions extends PortOptions {
  probe?: boolean;
  json?: boolean;
  output?: string;
}

type FullReport = DoctorReport & { probe?: ProbeReport };

/** Milliseconds of round trip from which a probe takes minutes. */
const SLOW_LINK = 100;

/** The findings are shown after closing, when it is known whether their advice to save is sound. */
async function check(options: DoctorOptions): Promise<FullReport> {
  const panel = new LivePanel();
  const onProgress = (step: string): void => (options.verbose ? note(step) : panel.draw([step]));
  let found: { compass: Compass; report: FullReport } | undefined;

  async function run(compass: Compass, signal: AbortSignal): Promise<FullReport> {
    try {
      const report: FullReport = await examine(compass, { signal, onProgress });
      found = { compass, report };
      if (!options.probe) return report;
      if (compass.roundTrip > SLOW_LINK) note("Over a link this slow, the probe takes minutes.");
      report.probe = await probe(compass, { signal, onProgress });
      return report;
    } finally {
      panel.clear();
    }
  }

  try {
    return await withCompass(options, run, {
      simulator: { motion: "still" },
      judgesSettings: true,
    });
  } finally {
    if (found && !options.json) await show(found.report, maySave(found.compass));
  }
}

async function show(report: FullReport, handedBack: boolean): Promise<void> {
  const sound = handedBack && !report.probe?.unrestored.length;
  await write(describeReport(report, sound));
  if (report.probe) await write(describeProbe(report.probe, sound));
}

/** Makes the file before the check, so that a bad name costs no time. */
async function checkIntoFile(options: DoctorOptions, path: string): Promise<FullReport> {
  const refuse = (error: unknown): never => {
    throw fileError("write", path, error);
  };
  const file = await open(path, "wx").catch(refuse);
  try {
    const report = await check(options);
    await file
      .writeFile(`${JSON.stringify(report, undefined, 2)}\n`)
      .then(() => file.close())
      .catch(refuse);
    note(`The report is in ${path}.`);
    return report;
  } catch (error) {
    await file.close();
    await rm(path, { force: true });
    throw error;
  }
}

export async function doctor(options: DoctorOptions): Promise<void> {
  const { output, json } = options;
  const report = await (output === undefined ? check(options) : checkIntoFile(options, output));
  if (json) printJson(report);
  for (const warning of report.probe?.warnings ?? []) warn(warning);
  if (report.probe && !json && !output) note("To keep the answers and every byte, add --output.");
  if (report.level === "problem" || report.probe?.unrestored.length) process.exitCode = EXIT.failed;
}
