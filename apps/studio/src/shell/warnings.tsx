import { tapsWarning, unrestoredWarning } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { activity, exclusively } from "../state/activity.js";
import { applied, apply, coefficients, retrieve } from "../state/module-settings.js";
import { prefer, preferences } from "../state/preferences.js";
import { link } from "../state/session.js";
import { leftBehind, unrestored } from "../state/unrestored.js";
import { Action } from "../ui/action.js";
import { COEFFICIENT_WARNINGS } from "../ui/confirm-save.js";
import { Notice } from "../ui/panel.js";
import { DriverWarnings } from "./driver-warnings.js";
import type { ModuleProps } from "./needs-module.js";

/** A page that is closed or crashes cannot put back the set that its Graph tab had changed. */
function UnrestoredSet({ compass }: ModuleProps): JSX.Element | null {
  const set = preferences.value.setToRestore;
  const selected = applied.value?.magCoeffSet;
  if (set === null || activity.value || selected === undefined || set === selected) return null;
  const forget = (): void => prefer({ setToRestore: null });
  return (
    <Notice tone="bad">
      <div class="row">
        Studio was closed while it showed the uncalibrated field, in place of magnetic set {set}.
        <Action class="small" run={() => apply(compass, { magCoeffSet: set }).then(forget)}>
          Select set {set} again
        </Action>
        <button class="small" onClick={forget}>
          Dismiss
        </button>
      </div>
    </Notice>
  );
}

function Unrestored({ compass }: ModuleProps): JSX.Element | null {
  if (!unrestored.value.length) return null;
  // The driver puts back what is due before any call.
  const retry = (): Promise<void> => exclusively(compass, "The retrieval", () => retrieve(compass));
  return (
    <Notice tone="bad">
      <div class="row">
        {unrestoredWarning(unrestored.value)}
        <Action class="small" run={retry}>
          Try again
        </Action>
      </div>
    </Notice>
  );
}

function LeftBehind(): JSX.Element | null {
  if (!leftBehind.value.length) return null;
  return (
    <Notice tone="bad">
      <div class="row">
        <p>
          <strong>The module was not handed back as it was found.</strong>{" "}
          {unrestoredWarning(leftBehind.value)}
        </p>
        <button class="small" onClick={() => (leftBehind.value = [])}>
          Dismiss
        </button>
      </div>
    </Notice>
  );
}

function BadTaps(): JSX.Element | null {
  const warning = tapsWarning(applied.value?.firTaps);
  if (!warning) return null;
  return (
    <Notice tone="bad">
      {warning} Choose a number of filter taps under <a href="#configuration">Configuration</a>.
    </Notice>
  );
}

function LinkWarnings(): JSX.Element | null {
  const current = link.value;
  if (current.state === "lost") {
    return (
      <Notice tone="bad">
        <strong>The module is out of reach. Studio keeps trying.</strong> {current.error}
      </Notice>
    );
  }
  if (current.state !== "connected") return null;
  const warning = !activity.value && COEFFICIENT_WARNINGS[coefficients.value];
  return (
    <>
      <DriverWarnings compass={current.compass} />
      <Unrestored compass={current.compass} />
      <UnrestoredSet compass={current.compass} />
      <BadTaps />
      {warning && (
        <Notice tone="bad">
          <div class="row">
            {warning}
            <button class="small" onClick={() => (coefficients.value = "kept")}>
              Dismiss
            </button>
          </div>
        </Notice>
      )}
    </>
  );
}

/** What the user must know on whichever tab they are. */
export function Warnings(): JSX.Element {
  return (
    <>
      <LeftBehind />
      <LinkWarnings />
    </>
  );
}
