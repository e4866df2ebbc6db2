import { open, rm } from "node:fs/promises";
import { examine, probe, type DoctorReport, type ProbeReport } from "@tcm-compass/doctor";
import { EXIT } from "../frame/failure.js";
import { fileError } from "../frame/files.js";
import { LivePanel } from "../frame/live-panel.js";
import { note, printJson, warn, write } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { withCompass } from "../frame/with-compass.js";
import { describeProbe, describeReport } from "../views/doctor.js";

interface DoctorOptions extends PortOptions {
  probe?: boolean;
  json?: boolean;
  output?: string;
}

type FullReport = DoctorReport & { probe?: ProbeReport };

function check(options: DoctorOptions): Promise<FullReport> {
  const panel = new LivePanel();
  const onProgress = (step: string): void => (options.verbose ? note(step) : panel.draw([step]));
  const show = async <T>(work: Promise<T>, describe: (result: T) => string): Promise<T> => {
    const result = await work.finally(() => panel.clear());
    if (!options.json) await write(describe(result));
    return result;
  };
  return withCompass(
    options,
    async (compass, signal) => {
      const report = await show(examine(compass, { signal, onProgress }), describeReport);
      if (!options.probe) return report;
      const probed = await show(probe(compass, { signal, onProgress }), describeProbe);
      return { ...report, probe: probed };
    },
    { simulator: { motion: "still" }, judgesSettings: true },
  );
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
