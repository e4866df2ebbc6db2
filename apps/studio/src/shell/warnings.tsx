import type { JSX } from "preact";
import { activity } from "../state/activity.js";
import { applied, apply, coefficients } from "../state/module-settings.js";
import { prefer, preferences } from "../state/preferences.js";
import { link } from "../state/session.js";
import { Action } from "../ui/action.js";
import { COEFFICIENT_WARNINGS } from "../ui/confirm-save.js";
import { Notice } from "../ui/panel.js";
import type { ModuleProps } from "./needs-module.js";

/** A page that is closed or crashes cannot put back the set that its Graph tab had changed. */
function UnrestoredSet({ compass }: ModuleProps): JSX.Element | null {
  const set = preferences.value.setToRestore;
  if (set === null || activity.value || set === applied.value?.magCoeffSet) return null;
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

/** What the user must know on whichever tab they are. */
export function Warnings(): JSX.Element | null {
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
      <UnrestoredSet compass={current.compass} />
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
