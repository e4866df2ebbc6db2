import { confirm } from "@clack/prompts";
import { checkSettings, hasFrame, settingSpec, unsupported, type Compass } from "@tcm-compass/core";
import { listCoefficientSets, type CoefficientSet } from "@tcm-compass/magnetics";
import { howToSave } from "../connection/driver-warnings.js";
import { isRefusedOverStream, maySave, saveModule } from "../connection/save-advice.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { EXIT, usageError } from "../process/failure.js";
import { isInteractive } from "../terminal/enter-key.js";
import { note, print, printJson } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { wrap } from "../views/advice.js";

const SENSORS = {
  mag: { name: "magnetic", setting: "magCoeffSet" },
  accel: { name: "accelerometer", setting: "accelCoeffSet" },
} as const;

type Sensor = keyof typeof SENSORS;
type ChangeOptions = PortOptions & { yes?: boolean; save?: boolean };

interface Change {
  question: string;
  make(): Promise<unknown>;
  report: string;
}

function row(sensor: Sensor, { set, selected, calibrated }: CoefficientSet): string[] {
  const holds = calibrated ? "user calibration" : "factory coefficients";
  return [
    SENSORS[sensor].name,
    String(set),
    calibrated === null ? "unknown" : holds,
    selected ? "selected" : "",
  ];
}

export function list(options: PortOptions & { json?: boolean }): Promise<void> {
  return withCompass(options, async (compass) => {
    const sets = await listCoefficientSets(compass);
    if (options.json) return printJson(sets);
    const rows = [
      ...sets.mag.map((set) => row("mag", set)),
      ...sets.accel.map((set) => row("accel", set)),
    ];
    print(table([["Sensor", "Set", "Holds", ""], ...rows]));
    for (const text of sets.notes) print(`\n${wrap(text, process.stdout).join("\n")}`);
  });
}

export function reset(options: ChangeOptions & { set?: number }, sensor: Sensor): Promise<void> {
  const { name, setting } = SENSORS[sensor];
  if (options.set !== undefined) checkSettings({ [setting]: options.set }, options.model ?? "any");
  return change(options, "A reset", async (compass) => {
    const { model } = compass.info;
    if (sensor === "accel" && !hasFrame(model, "kFactoryAccelCoeff")) {
      throw unsupported(model, "accelerometer calibration");
    }
    const isSingle = options.set === undefined && !settingSpec(model, setting);
    const set = isSingle ? undefined : await chosenSet(compass, sensor, options.set);
    const place = isSingle ? `the one ${name} set` : `${name} set ${set}`;
    return {
      question: `Erase any user calibration in ${place}`,
      make: () => compass.resetCoefficients(sensor, set),
      report: `The factory coefficients are back in ${place}.`,
    };
  });
}

export function copy(
  options: ChangeOptions & { from?: number; to: number },
  sensor: Sensor,
): Promise<void> {
  const { name } = SENSORS[sensor];
  return change(options, "A copy", async (compass) => {
    const { model } = compass.info;
    if (!hasFrame(model, "kCopyCoeffSet"))
      throw unsupported(model, "way to copy a coefficient set");
    const from = await chosenSet(compass, sensor, options.from);
    const to = await chosenSet(compass, sensor, options.to);
    if (from === to) throw usageError(`That would copy ${name} set ${from} onto itself.`);
    return {
      question: `Overwrite ${name} set ${to} with set ${from}`,
      make: () => compass.copyCoefficients(sensor, from, to),
      report: `Copied ${name} set ${from} to set ${to}.`,
    };
  });
}

/** The set given, if this model has it, or else the selected one. */
async function chosenSet(compass: Compass, sensor: Sensor, given?: number): Promise<number> {
  const { setting } = SENSORS[sensor];
  const { model } = compass.info;
  if (!settingSpec(model, setting)) throw unsupported(model, "coefficient sets");
  if (given === undefined) return (await compass.settings([setting]))[setting];
  checkSettings({ [setting]: given }, model);
  return given;
}

/** Asks, makes a change that erases a calibration, and saves it if told to. */
async function change(
  options: ChangeOptions,
  what: string,
  plan: (compass: Compass) => Promise<Change>,
): Promise<void> {
  if (!options.yes && !isInteractive()) {
    throw usageError(
      `${what} erases a calibration, and there is no terminal to ask in. Add --yes.`,
    );
  }
  const changed = await withCompass(options, async (compass, signal) => {
    const { question, make, report } = await plan(compass);
    const message = `${question}${options.save ? ", for good" : ""}?`;
    const agreed =
      options.yes ||
      (await confirm({ message, initialValue: false, output: process.stderr, signal }));
    if (agreed !== true || signal.aborted) return undefined;
    await make();
    print(report);
    if (options.save) await save(compass, options);
    return compass;
  });
  if (!changed) {
    process.exitCode = EXIT.failed;
    note("Nothing was changed.");
  } else if (!options.save && maySave(changed)) {
    print(`Not saved: a power cycle undoes this. To keep it, run ${howToSave(options)}.`);
  }
}

async function save(compass: Compass, options: PortOptions): Promise<void> {
  try {
    await saveModule(compass, options);
    print("Saved.");
  } catch (error) {
    if (!isRefusedOverStream(error)) {
      print("A restart may have undone this, and a save alone cannot tell. Repeat the command.");
    }
    throw error;
  }
}
