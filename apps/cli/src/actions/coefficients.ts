import { confirm } from "@clack/prompts";
import { checkSettings } from "@tcm-compass/core";
import { listCoefficientSets, type CoefficientSet } from "@tcm-compass/magnetics";
import { isInteractive } from "../frame/enter-key.js";
import { EXIT, usageError } from "../frame/failure.js";
import { note, print, printJson } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { table } from "../frame/text.js";
import { withCompass } from "../frame/with-compass.js";
import { wrap } from "../views/advice.js";

const SENSORS = {
  mag: { name: "magnetic", setting: "magCoeffSet" },
  accel: { name: "accelerometer", setting: "accelCoeffSet" },
} as const;

function row(
  sensor: keyof typeof SENSORS,
  { set, selected, calibrated }: CoefficientSet,
): string[] {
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

export function reset(
  options: PortOptions & { set?: number; yes?: boolean; save?: boolean },
  sensor: keyof typeof SENSORS,
): Promise<void> {
  const { name, setting } = SENSORS[sensor];
  if (options.set !== undefined) checkSettings({ [setting]: options.set });
  if (!options.yes && !isInteractive()) {
    throw usageError(
      "A reset erases a calibration, and there is no terminal to ask in. Add --yes.",
    );
  }
  return withCompass(options, async (compass, signal) => {
    const set = options.set ?? (await compass.settings([setting]))[setting];
    const message = `Erase any user calibration in ${name} set ${set}${options.save ? ", for good" : ""}?`;
    const agreed =
      options.yes ||
      (await confirm({ message, initialValue: false, output: process.stderr, signal }));
    if (agreed !== true || signal.aborted) {
      process.exitCode = EXIT.failed;
      return note("Nothing was changed.");
    }
    await compass.resetCoefficients(sensor, set);
    print(`The factory coefficients are back in ${name} set ${set}.`);
    if (!options.save) {
      return print("Not saved: a power cycle undoes this, and `tcm config save` keeps it.");
    }
    await compass.save();
    print("Saved.");
  });
}
