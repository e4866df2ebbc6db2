import { checkSettings, SETTINGS, tcmError, type Settings } from "@tcm-compass/core";
import { parseSettingName, writeProfile } from "@tcm-compass/formats";
import { note, print, printJson, write } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { withCompass } from "../frame/with-compass.js";
import {
  changeSettings,
  compare,
  describeOutcome,
  type ChangeOptions,
} from "../settings/change.js";
import { loadProfile, parseAssignments } from "../settings/input.js";
import { changesTable, settingsTable } from "../views/settings.js";

type ShowOptions = PortOptions & { json?: boolean };

export function get(options: ShowOptions, texts: string[]): Promise<void> {
  const names = texts.length ? texts.map(parseSettingName) : undefined;
  return withCompass(options, async (compass) => {
    const settings = await compass.settings(names);
    if (options.json) printJson(settings);
    else print(settingsTable(settings));
  });
}

function change(options: ChangeOptions, wanted: Partial<Settings>): Promise<void> {
  return changeSettings(options, wanted, (outcome) => print(describeOutcome(outcome, options)));
}

export function set(options: ChangeOptions, assignments: string[]): Promise<void> {
  return change(options, parseAssignments(assignments));
}

export function save(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    await compass.save();
    print("Saved all settings and calibrations in force.");
  });
}

export function exportProfile(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    const settings = await compass.settings();
    try {
      checkSettings(settings);
    } catch (error) {
      const cause = `The module holds a value that no profile may: ${(error as Error).message}`;
      throw tcmError("BAD_REPLY", `${cause}. Mend it with \`tcm config set\`.`, error);
    }
    await write(writeProfile({ module: compass.info, settings }));
  });
}

export async function diff(options: ShowOptions, file: string): Promise<void> {
  const { settings } = await loadProfile(file);
  const changes = await withCompass(options, (compass) => compare(compass, settings));
  if (options.json) printJson(changes);
  else if (changes.length) print(changesTable(changes));
  else note("No differences.");
}

export async function apply(options: ChangeOptions, file: string): Promise<void> {
  const { settings } = await loadProfile(file);
  await changeSettings(options, settings, (outcome) => {
    print(describeOutcome(outcome, options));
    if (!outcome.changes.some(({ name }) => name.endsWith("CoeffSet"))) return;
    note("A profile selects a calibration but holds none. See `tcm coefficients list`.");
  });
}

export function defaults(options: ChangeOptions): Promise<void> {
  const entries = Object.entries(SETTINGS).map(([name, spec]) => [name, spec.default]);
  return change(options, Object.fromEntries(entries));
}
