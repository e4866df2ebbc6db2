import { describeOutputSaving } from "@tcm-compass/formats";
import type { ChangeOptions, Outcome } from "../settings/change.js";
import { changesTable } from "./settings.js";

function describeSaving({ changes, saved, maySave }: Outcome, asked?: boolean): string[] {
  if (saved) return ["Saved, with all other settings and calibrations in force."];
  // The error that follows tells whether the save failed or only went unconfirmed.
  if (asked) return ["In force now, but do not count on it after a power cycle."];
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

export function describeOutcome(outcome: Outcome, { save }: ChangeOptions): string {
  const { changes, model } = outcome;
  const ofOutput = outcome.ofOutput && (outcome.saved || outcome.maySave);
  return [
    changes.length ? changesTable(changes) : "The module already has these settings.",
    ...describeSaving(outcome, save),
    ...(ofOutput ? [describeOutputSaving(model)] : []),
    ...describeBaudRate(outcome),
  ].join("\n");
}
