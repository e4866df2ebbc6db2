import type { WarningCode } from "@tcm-compass/core";
import type { JSX } from "preact";
import { driverWarnings, dropWarnings } from "../state/driver-warnings.js";
import { apply, namesIn } from "../state/module-settings.js";
import { Action } from "../ui/action.js";
import { Notice } from "../ui/panel.js";
import type { ModuleProps } from "./needs-module.js";

const ADVICE: Record<WarningCode, string> = {
  STREAM_ASSUMED: "Nothing can be saved until you choose.",
  STREAM_SAVED: "If it is not to stream, set Stream to Off under Configuration, and save.",
  STREAM_UNKNOWN: "To settle it, set Stream under Configuration, and save.",
  STREAM_NOT_SAVED:
    "Start the stream after each power-up: from the vehicle's software, or by setting Stream to " +
    "On under Configuration.",
  OTHER_UNIT: "Check its mounting and calibration before you steer by it.",
};

/** The driver's warnings, each with the control that sets it right. */
export function DriverWarnings({ compass }: ModuleProps): JSX.Element {
  const choice = (streaming: boolean, label: string): JSX.Element => (
    <Action class="small" run={() => apply(compass, {}, { streaming })}>
      {label}
    </Action>
  );
  return (
    <>
      {namesIn(driverWarnings.value).map((code) => (
        <Notice key={code} tone={code === "OTHER_UNIT" ? "bad" : "warn"}>
          <div class="row">
            {driverWarnings.value[code]} {ADVICE[code]}
            {code === "STREAM_ASSUMED" ? (
              <div class="row">
                {choice(true, "It is to stream")}
                {choice(false, "It is not to stream")}
              </div>
            ) : (
              <button class="small" onClick={() => dropWarnings(code)}>
                Dismiss
              </button>
            )}
          </div>
        </Notice>
      ))}
    </>
  );
}
