import type { ModuleFacts } from "../driver/module/facts.js";
import type { Warning, WarningCode } from "../driver/types.js";
import { MODELS } from "../tables/models.js";
import { identityOf } from "./info.js";
import type { CompassInfo } from "./types.js";

/** Names one module, such as "TRAX2 (TRX2 M034, serial number 1031747)". */
export function describeModule(
  info: Pick<CompassInfo, "type" | "revision" | "model" | "serialNumber">,
): string {
  const { type, revision, model = "unknown", serialNumber } = info;
  const serial = serialNumber === undefined ? "" : `, serial number ${serialNumber}`;
  return `${MODELS[model].label} (${type} ${revision}${serial})`;
}

export function warningOf(code: WarningCode, facts: ModuleFacts): Warning {
  // Only some manuals say that a save stores a stream.
  const will = facts.row().savesOutput ? "will" : "may";
  const messages: Record<WarningCode, string> = {
    STREAM_ASSUMED:
      "It is not known whether the module was streaming: its stream would be too slow to wait " +
      "for, or had to be stopped before it could be heard. It is taken to have been, and is " +
      "handed back streaming.",
    STREAM_SAVED:
      `The module was found streaming, and is saved so: it ${will} stream from power-up. A ` +
      "program that was stopped may have left that stream running.",
    STREAM_NOT_SAVED:
      "The module hears no command while it streams, so it is saved with its stream stopped. It " +
      "streams again on closing, but not from power-up.",
    STREAM_UNKNOWN:
      "It is not known whether the module is streaming, since its stream would be too slow to " +
      `wait for. If it is, it ${will} stream from power-up after this save.`,
    OTHER_UNIT:
      `Another module is now on the port: ${describeModule(identityOf(facts))}. It has its ` +
      "own calibration and settings, and nothing that was set for the first is written to it.",
  };
  return { code, message: messages[code] };
}
