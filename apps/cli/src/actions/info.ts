import type { Compass } from "@tcm-compass/core";
import { print, printJson } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { table } from "../frame/text.js";
import { withCompass } from "../frame/with-compass.js";
import { describeNorth } from "../views/readings.js";
import { settingsTable } from "../views/settings.js";

function identityTable(compass: Compass): string {
  const { type, revision, port, baudRate, bigEndian } = compass.info;
  const rate = baudRate ? `${baudRate} baud, ` : "";
  return table([
    ["Type", type],
    ["Revision", revision],
    ["Link", `${port}, ${rate}${bigEndian ? "big" : "little"}-endian`],
    ["Heading from", describeNorth(compass)],
    ["Filter lag", `${compass.filterDelay.toFixed(2)} s`],
  ]);
}

export function info(options: PortOptions & { json?: boolean }): Promise<void> {
  return withCompass(options, async (compass) => {
    const { info, north, filterDelay } = compass;
    // Printed first, since another model may not answer for every setting.
    if (!options.json) print(identityTable(compass));
    const settings = await compass.settings();
    if (options.json) printJson({ ...info, north, filterDelay, settings });
    else print(`\n${settingsTable(settings)}`);
  });
}
