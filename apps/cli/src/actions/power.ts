import { isTcmError } from "@tcm-compass/core";
import { note, print } from "../frame/output.js";
import type { PortOptions } from "../frame/port-options.js";
import { withCompass } from "../frame/with-compass.js";

export function sleep(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    await compass.sleep().catch((error: unknown) => {
      if (isTcmError(error, "UNSUPPORTED")) {
        error.message += ". Run `tcm config set functionalMode=compass` first.";
      }
      throw error;
    });
    print("The module is asleep. Any tcm command wakes it, and unsaved settings may then be gone.");
  });
}

export function wake(options: PortOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    const { streaming } = await compass.output();
    await compass.configureOutput({ streaming: false });
    print("The module is awake.");
    if (streaming) note("Its stream is stopped. `tcm config output --stream` starts it again.");
  });
}
