import type { Compass } from "@tcm-compass/core";
import { note, warn } from "./output.js";

/** Tells on stderr when a reconnecting module goes and comes back. */
export function reportOutages(compass: Compass): void {
  const now = (): string => new Date().toISOString();
  compass.on("disconnect", (error) => warn(`${now()} ${error.message} Reconnecting.`));
  compass.on("reconnect", () => note(`${now()} The module is back.`));
}
