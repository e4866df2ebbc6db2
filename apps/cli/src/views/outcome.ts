import type { ModelName } from "@tcm-compass/core";
import { describeOutputSaving } from "@tcm-compass/formats";
import { print } from "../terminal/output.js";
import { changesTable, type Change } from "./settings.js";

export interface Outcome {
  model: ModelName;
  changes: Change[];
  saveAsked?: boolean;
  saved: boolean;
  /** Whether the list or the stream was asked for, or changed with the mode. */
  ofOutput: boolean;
  /** False if something that was borrowed is still in the module. */
  maySave: boolean;
  /** The rate of the line where the host sets it, and the rate that was asked for. */
  lineRate?: number;
  wantedRate?: number;
}

function describeSaving({ changes, saveAsked, saved, maySave }: Outcome): string[] {
  if (saved) return ["Saved, with all other settings and calibrations in force."];
  // The error that follows tells whether the save failed or only went unconfirmed.
  if (saveAsked) return ["In force now, but do not count on it after a power cycle."];
  if (!maySave) return ["Nothing was saved."];
  if (!changes.length) return ["Nothing was saved. Add --save to keep the settings in force."];
  return ["Not saved: a power cycle undoes this. Add --save to keep it."];
}

function describeBaudRate({ changes, saved, maySave, lineRate, wantedRate }: Outcome): string[] {
  const changed = changes.some(({ name }) => name === "baudRate");
  if (!wantedRate || (lineRate ? lineRate === wantedRate : !changed)) return [];
  if (!saved && !maySave) return ["The module keeps its old baud rate."];
  const steps = saved ? "switch it off and on" : "save, then switch it off and on";
  return [
    `The module keeps its old baud rate until you ${steps}.`,
    lineRate
      ? `The next command then finds it at ${wantedRate} baud by itself.`
      : `Then set the device server to ${wantedRate} baud too.`,
  ];
}

export function printOutcome(outcome: Outcome): void {
  const { changes, model } = outcome;
  const ofOutput = outcome.ofOutput && (outcome.saved || outcome.maySave);
  const lines = [
    changes.length ? changesTable(changes) : "The module already has these settings.",
    ...describeSaving(outcome),
    ...(ofOutput ? [describeOutputSaving(model)] : []),
    ...describeBaudRate(outcome),
  ];
  print(lines.join("\n"));
}
