import { isTcmError, type Compass } from "@tcm-compass/core";
import { assumedStream } from "../connection/driver-warnings.js";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { note, print } from "../terminal/output.js";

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
  async function run(compass: Compass): Promise<void> {
    const { streaming } = await compass.output();
    await compass.configureOutput({ streaming: false });
    print("The module is awake.");
    const stream = assumedStream()
      ? "If it had a stream, that is stopped."
      : "Its stream is stopped.";
    if (streaming) note(`${stream} \`tcm config output --stream\` starts it again.`);
  }
  return withCompass(options, run, { judgesStream: true });
}
