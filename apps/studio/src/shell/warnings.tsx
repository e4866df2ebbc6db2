import type { WarningCode } from "@tcm-compass/core";
import { tapsWarning, unrestoredWarning } from "@tcm-compass/formats";
import type { ComponentChildren, JSX } from "preact";
import { activity, exclusively } from "../state/activity.js";
import { driverWarnings, dropWarnings } from "../state/driver-warnings.js";
import { applied, apply, coefficients, namesIn, retrieve } from "../state/module-settings.js";
import { prefer, preferences } from "../state/preferences.js";
import { link } from "../state/session.js";
import { leftBehind, unrestored } from "../state/unrestored.js";
import { Action } from "../ui/action.js";
import { COEFFICIENT_WARNINGS } from "../ui/confirm-save.js";
import { Notice, type Tone } from "../ui/panel.js";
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

interface BannerProps {
  tone?: Tone;
  onDismiss?(): void;
  children: ComponentChildren;
}

function Banner({ tone = "bad", onDismiss, children }: BannerProps): JSX.Element {
  return (
    <Notice tone={tone}>
      <div class="row">
        {children}
        {onDismiss && (
          <button class="small" onClick={onDismiss}>
            Dismiss
          </button>
        )}
      </div>
    </Notice>
  );
}

/** A warning of the driver's, with the control that sets it right. */
function DriverWarning({ compass, code }: ModuleProps & { code: WarningCode }): JSX.Element {
  const asks = code === "STREAM_ASSUMED";
  const choice = (streaming: boolean, label: string): JSX.Element => (
    <Action class="small" run={() => apply(compass, { streaming })}>
      {label}
    </Action>
  );
  return (
    <Banner
      tone={code === "OTHER_UNIT" ? "bad" : "warn"}
      onDismiss={asks ? undefined : () => dropWarnings(code)}
    >
      {driverWarnings.value[code]} {ADVICE[code]}
      {asks && (
        <div class="row">
          {choice(true, "It is to stream")}
          {choice(false, "It is not to stream")}
        </div>
      )}
    </Banner>
  );
}

/** A page that is closed or crashes cannot put back the set that its Graph tab had changed. */
function UnrestoredSet({ compass }: ModuleProps): JSX.Element | null {
  const set = preferences.value.setToRestore;
  const selected = applied.value?.magCoeffSet;
  if (set === null || activity.value || selected === undefined || set === selected) return null;
  const forget = (): void => prefer({ setToRestore: null });
  return (
    <Banner onDismiss={forget}>
      Studio was closed while it showed the uncalibrated field, in place of magnetic set {set}.
      <Action class="small" run={() => apply(compass, { magCoeffSet: set }).then(forget)}>
        Select set {set} again
      </Action>
    </Banner>
  );
}

function ModuleWarnings({ compass }: ModuleProps): JSX.Element {
  const badTaps = tapsWarning(applied.value?.firTaps);
  const doubt = !activity.value && COEFFICIENT_WARNINGS[coefficients.value];
  // The driver puts back what is due before any call.
  const retry = (): Promise<void> => exclusively(compass, "The retrieval", () => retrieve(compass));
  return (
    <>
      {namesIn(driverWarnings.value).map((code) => (
        <DriverWarning key={code} compass={compass} code={code} />
      ))}
      {unrestored.value.length > 0 && (
        <Banner>
          {unrestoredWarning(unrestored.value)}
          <Action class="small" run={retry}>
            Try again
          </Action>
        </Banner>
      )}
      <UnrestoredSet compass={compass} />
      {badTaps && (
        <Notice tone="bad">
          {badTaps} Choose a number of filter taps under <a href="#configuration">Configuration</a>.
        </Notice>
      )}
      {doubt && <Banner onDismiss={() => (coefficients.value = "kept")}>{doubt}</Banner>}
    </>
  );
}

/** What the user must know on whichever tab they are. */
export function Warnings(): JSX.Element {
  const current = link.value;
  return (
    <>
      {leftBehind.value.length > 0 && (
        <Banner onDismiss={() => (leftBehind.value = [])}>
          <p>
            <strong>The module was not handed back as it was found.</strong>{" "}
            {unrestoredWarning(leftBehind.value)}
          </p>
        </Banner>
      )}
      {current.state === "lost" && (
        <Notice tone="bad">
          <strong>The module is out of reach. Studio keeps trying.</strong> {current.error}
        </Notice>
      )}
      {current.state === "connected" && <ModuleWarnings compass={current.compass} />}
    </>
  );
}
