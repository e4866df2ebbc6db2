import { describeModule, type Compass } from "@tcm-compass/core";
import { gapWarning } from "@tcm-compass/formats";
import { note, warn } from "../terminal/output.js";

/** Tells on stderr when readings stop and resume, on a connection that reconnects. */
export function reportOutages(compass: Compass): void {
  const now = (): string => new Date().toISOString();
  let isTold = false;
  compass.on("disconnect", (error) => {
    isTold = true;
    warn(`${now()} ${error.message} Reconnecting.`);
  });
  // Two units without a serial number look alike, so this never claims that it is the same one.
  compass.on("reconnect", (info) => note(`${now()} Connected to: ${describeModule(info)}.`));
  compass.on("gap", (gap) => {
    const warning = gapWarning(gap);
    if (warning && !isTold) warn(`${now()} ${warning}`);
    isTold = false;
  });
}
