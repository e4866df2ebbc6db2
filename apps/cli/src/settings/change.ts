import { tcmError } from "@tcm-compass/core";
import type { Compass, SettingName, Settings } from "@tcm-compass/core";
import { diffSettings, type SettingChange } from "@tcm-compass/formats";
import { isSimulator } from "../frame/open-compass.js";
import { note } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { warnOfMilsWithTrueNorth, withCompass } from "../frame/with-compass.js";
import { changesTable } from "../views/settings.js";

export interface ChangeOptions extends PortOptions {
  save?: boolean;
}

export interface Outcome {
  changes: SettingChange[];
  saved: boolean;
  /** The rate of the line where the host sets it, and the rate that was asked for. */
  lineRate?: number;
  wantedRate?: number;
}

const SIM_FORGETS =
  "`--port sim` starts afresh each time. For a module that lasts, run `tcm simulate`.";

/** What `wanted` would change. Only the settings that it names are read. */
export async function compare(
  compass: Compass,
  wanted: Partial<Settings>,
): Promise<SettingChange[]> {
  return diffSettings(await compass.settings(Object.keys(wanted) as SettingName[]), wanted);
}

/** Changes settings and saves if asked. `report` is also called if only the save fails. */
export function changeSettings(
  options: ChangeOptions,
  wanted: Partial<Settings>,
  report: (outcome: Outcome) => void,
): Promise<void> {
  async function change(compass: Compass, signal: AbortSignal): Promise<void> {
    const changes = await compare(compass, wanted);
    if (signal.aborted) throw tcmError("ABORTED", "Stopped. Nothing was changed.");
    // Those that already match are included, so that they outlast a restart before the save.
    await compass.configure(wanted);
    const outcome = { changes, lineRate: compass.info.baudRate, wantedRate: wanted.baudRate };
    let saved = false;
    try {
      if (options.save) saved = await save(compass, signal);
    } finally {
      report({ ...outcome, saved });
    }
    warnOfMilsWithTrueNorth(compass);
    if (isSimulator(options)) note(SIM_FORGETS);
  }
  return withCompass(options, change, { judgesSettings: true });
}

async function save(compass: Compass, signal: AbortSignal): Promise<true> {
  if (signal.aborted) throw tcmError("ABORTED", "Stopped before the save.");
  await compass.save();
  return true;
}

function describeSaving({ changes, saved }: Outcome, asked?: boolean): string[] {
  if (saved) return ["Saved, with all other settings and calibrations in force."];
  // The error that follows tells whether the save failed or only went unconfirmed.
  if (asked) return ["In force now, but do not count on it after a power cycle."];
  if (!changes.length) return ["Nothing was saved. Add --save to keep the settings in force."];
  return ["Not saved: a power cycle undoes this. Add --save to keep it."];
}

function describeBaudRate({ changes, saved, lineRate, wantedRate }: Outcome): string[] {
  const changed = changes.some(({ name }) => name === "baudRate");
  if (!wantedRate || (lineRate ? lineRate === wantedRate : !changed)) return [];
  const steps = saved ? "switch it off and on" : "save, then switch it off and on";
  return [
    `The module keeps its old baud rate until you ${steps}.`,
    lineRate
      ? `The next command then finds it at ${wantedRate} baud by itself.`
      : `Then set the device server to ${wantedRate} baud too.`,
  ];
}

export function describeOutcome(outcome: Outcome, { save }: ChangeOptions): string {
  const { changes } = outcome;
  const what = changes.length ? changesTable(changes) : "The module already has these settings.";
  return [what, ...describeSaving(outcome, save), ...describeBaudRate(outcome)].join("\n");
}
