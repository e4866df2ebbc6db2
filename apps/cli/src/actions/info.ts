import { printJson } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { withCompass } from "../frame/with-compass.js";

export function info(options: PortOptions & { json?: boolean }): Promise<void> {
  return withCompass(options, async (compass) => {
    printJson({ ...compass.info, settings: await compass.settings() });
  });
}
