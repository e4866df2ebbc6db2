import { checkSettings, settingSpec, tcmError } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, Compass } from "@tcm-compass/core";
import { fitProfile, parseSettingName, writeProfile, type Profile } from "@tcm-compass/formats";
import { assumedStream } from "../connection/driver-warnings.js";
import { saveModule } from "../connection/save-advice.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { fileError } from "../process/files.js";
import { changeSettings, compare, type ChangeOptions, type Wanted } from "../settings/change.js";
import { loadProfile, parseAssignments } from "../settings/input.js";
import { note, print, printJson, warn, write } from "../terminal/output.js";
import { printOutcome, type Outcome } from "../views/outcome.js";
import { changesTable, settingsTable } from "../views/settings.js";

type ShowOptions = PortOptions & { json?: boolean };

export function get(options: ShowOptions, texts: string[]): Promise<void> {
  const names = texts.map((text) => parseSettingName(text, "any"));
  return withCompass(options, async (compass) => {
    const settings = await (names.length ? compass.settings(names) : compass.settings());
    if (options.json) printJson(settings);
    else print(settingsTable(settings, compass.info.model));
  });
}

export function set(options: ChangeOptions, assignments: string[]): Promise<void> {
  const settings = parseAssignments(assignments);
  return changeSettings(options, () => ({ settings }));
}

export function save(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    await saveModule(compass, options);
    print("Saved all settings and calibrations in force.");
  });
}

export function resetReference(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    await compass.resetReference();
    print("The module was told to take the present field as its reference. It does not confirm.");
  });
}

export function exportProfile(options: PortOptions & { withOutput?: boolean }): Promise<void> {
  return withCompass(options, async (compass) => {
    const settings = await compass.settings();
    try {
      checkSettings(settings, "any");
    } catch (error) {
      const cause = `The module holds a value that no profile may: ${(error as Error).message}`;
      throw tcmError("BAD_REPLY", `${cause}. Mend it with \`tcm config set\`.`, error);
    }
    const found = options.withOutput ? await compass.output() : undefined;
    // A guess at the stream is left out, or applying the profile would make it a choice.
    const output = found && assumedStream() ? { components: found.components } : found;
    if (output !== found) note("The profile leaves out whether the module streams.");
    await write(writeProfile({ module: compass.info, settings, output }));
  });
}

/** The part of a profile that this module can take. The rest is listed. */
async function fit(compass: Compass, profile: Profile<AnySettings>, file: string): Promise<Wanted> {
  const current = await compass.settings();
  const { model, type } = compass.info;
  try {
    const { skipped, ...wanted } = fitProfile(profile, model, current, type);
    for (const { name, reason } of skipped) warn(`${name} is left out. ${reason}`);
    if (!skipped.length || wanted.output || Object.keys(wanted.settings).length) return wanted;
    throw tcmError("UNSUPPORTED", "Nothing in the profile fits this module.");
  } catch (error) {
    throw fileError("read", file, error);
  }
}

export async function diff(options: ShowOptions, file: string): Promise<void> {
  const profile = await loadProfile(file);
  const changes = await withCompass(options, async (compass) =>
    compare(compass, await fit(compass, profile, file)),
  );
  if (options.json) printJson(changes);
  else if (changes.length) print(changesTable(changes));
  else note("No differences.");
}

export async function apply(options: ChangeOptions, file: string): Promise<void> {
  const profile = await loadProfile(file);
  function report(outcome: Outcome): void {
    printOutcome(outcome);
    if (!outcome.changes.some(({ name }) => name.endsWith("CoeffSet"))) return;
    note("A profile selects a calibration but holds none. See `tcm coefficients list`.");
  }
  await changeSettings(options, (compass) => fit(compass, profile, file), report);
}

export function defaults(options: ChangeOptions): Promise<void> {
  return changeSettings(options, async (compass) => {
    const names = Object.keys(await compass.settings()) as AnySettingName[];
    const entries = names.map((name) => [name, settingSpec(compass.info.model, name)!.default]);
    return { settings: Object.fromEntries(entries) };
  });
}
