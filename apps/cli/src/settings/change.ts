import { checkSettings, isTcmError, MODELS, tcmError } from "@tcm-compass/core";
import type {
  AnySettingName,
  AnySettings,
  Compass,
  ModelName,
  ModuleOutput,
} from "@tcm-compass/core";
import { describeOutput, diffSettings } from "@tcm-compass/formats";
import { assumedStream, settleStream, tellWarning } from "../connection/driver-warnings.js";
import { isSimulator } from "../connection/port.js";
import { maySave, saveModule } from "../connection/save-advice.js";
import { warnOfMilsWithTrueNorth, withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { note } from "../terminal/output.js";
import { printOutcome } from "../views/outcome.js";
import type { Change } from "../views/settings.js";

export interface ChangeOptions extends PortOptions {
  save?: boolean;
}

/** What a module is to hold. */
export interface Wanted {
  settings: Partial<AnySettings>;
  output?: Partial<ModuleOutput>;
}

const SIM_FORGETS =
  "`--port sim` starts afresh each time. For a module that lasts, run `tcm simulate`.";

function checkFor(model: ModelName, settings: Partial<AnySettings>): void {
  try {
    checkSettings(settings, model);
  } catch (error) {
    if (!isTcmError(error, "INVALID_VALUE")) throw error;
    throw usageError(`On the ${MODELS[model].label}, ${error.message}`);
  }
}

async function outputChanges(compass: Compass, { settings, output }: Wanted): Promise<Change[]> {
  // Polled mode ends a stream.
  const polled = settings.acquisitionMode === "poll";
  if (!output && !polled) return [];
  const from = await compass.output();
  const { components = from.components, streaming = from.streaming && !polled } = output ?? {};
  const to = { components, streaming };
  return describeOutput(from) === describeOutput(to) ? [] : [{ name: "output", from, to }];
}

/** What `wanted` would change. Only the settings that it names are read. */
export async function compare(compass: Compass, wanted: Wanted): Promise<Change[]> {
  const { settings } = wanted;
  checkFor(compass.info.model, settings);
  const current = await compass.settings(Object.keys(settings) as AnySettingName[]);
  return [...diffSettings(current, settings), ...(await outputChanges(compass, wanted))];
}

/**
 * Makes the changes that `plan` gives, and saves if asked. `report` is called after closing, when
 * it is known whether a save can be advised, and also if only the output or the save failed.
 */
export async function changeSettings(
  options: ChangeOptions,
  plan: (compass: Compass) => Wanted | Promise<Wanted>,
  report = printOutcome,
): Promise<void> {
  let conclude: (() => void) | undefined;

  async function change(compass: Compass, signal: AbortSignal): Promise<Compass> {
    const wanted = await plan(compass);
    const planned = await compare(compass, wanted);
    if (signal.aborted) throw tcmError("ABORTED", "Stopped. Nothing was changed.");
    // Those that already match are included, so that they outlast a restart before the save.
    await compass.configure(wanted.settings);
    const { model, baudRate: lineRate } = compass.info;
    const asked = { saveAsked: options.save, wantedRate: wanted.settings.baudRate };
    let changes = planned.filter(({ name }) => name !== "output");
    const ofOutput = !!wanted.output || changes.length < planned.length;
    let saved = false;
    const tell = (): void =>
      report({ model, changes, saved, ofOutput, maySave: maySave(compass), lineRate, ...asked });
    if (changes.length) conclude = tell;

    if (wanted.output) await compass.configureOutput(wanted.output);
    const polled = wanted.settings.acquisitionMode === "poll";
    if (polled || wanted.output?.streaming !== undefined) settleStream();
    changes = planned;
    conclude = tell;
    if (!options.save) return compass;
    if (signal.aborted) throw tcmError("ABORTED", "Stopped before the save.");
    await saveModule(compass, options);
    saved = true;
    return compass;
  }

  const session = withCompass(options, change, { judgesSettings: true, judgesStream: true });
  const compass = await session.finally(() => {
    const assumption = assumedStream();
    if (assumption) tellWarning(options, assumption);
    conclude?.();
  });
  if (maySave(compass)) warnOfMilsWithTrueNorth(compass);
  if (isSimulator(options)) note(SIM_FORGETS);
}
