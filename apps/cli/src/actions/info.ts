import { filterApplies, isSoundFilter, MODELS } from "@tcm-compass/core";
import type { AnySettings, Compass } from "@tcm-compass/core";
import { describeOutput, tapsWarning } from "@tcm-compass/formats";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { print, printJson, warn } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { describeNorth } from "../views/readings.js";
import { settingsTable } from "../views/settings.js";

function identityRows(compass: Compass): string[][] {
  const { model, type, revision, serialNumber, port, baudRate, bigEndian } = compass.info;
  const rate = baudRate ? `${baudRate} baud, ` : "";
  return [
    ["Model", MODELS[model].label],
    ["Type", type],
    ["Revision", revision],
    ...(serialNumber === undefined ? [] : [["Serial", String(serialNumber)]]),
    ["Link", `${port}, ${rate}${bigEndian ? "big" : "little"}-endian`],
    ["Heading from", describeNorth(compass)],
  ];
}

function lagRows({ filterDelay }: Compass, settings: Partial<AnySettings>): string[][] {
  const lags = "firTaps" in settings && filterApplies(settings) && isSoundFilter(settings.firTaps);
  return lags ? [["Filter lag", `${filterDelay.toFixed(2)} s`]] : [];
}

export function info(options: PortOptions & { json?: boolean }): Promise<void> {
  return withCompass(options, async (compass) => {
    const { info, north, filterDelay } = compass;
    const rows = identityRows(compass);
    let settings: Partial<AnySettings>;
    try {
      settings = await compass.settings();
      const output = await compass.output();
      rows.push(...lagRows(compass, settings), ["Output", describeOutput(output)]);
      if (options.json) printJson({ ...info, north, filterDelay, output, settings });
    } finally {
      // What a module is helps most when the rest cannot be read.
      if (!options.json) print(table(rows));
    }
    if (!options.json) print(`\n${settingsTable(settings, info.model)}`);
    const warning = tapsWarning(settings.firTaps);
    if (warning) warn(warning);
  });
}
