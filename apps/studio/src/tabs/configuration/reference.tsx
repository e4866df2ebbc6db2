import type { JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { exclusively } from "../../state/activity.js";
import { relearnField } from "../../state/field-watch.js";
import { announce } from "../../state/toast.js";
import { Action } from "../../ui/action.js";
import { confirm } from "../../ui/confirm.js";
import { Row } from "./setting-row.js";

export function ResetReference({ compass }: ModuleProps): JSX.Element {
  async function reset(): Promise<void> {
    const body =
      "The heading snaps to the present field at once. Near iron or a magnet, the module would " +
      "take a bent field for the clean one.";
    if (!(await confirm({ title: "Reset the reference?", body, action: "Reset", risky: true })))
      return;
    await exclusively(compass, "The reset", () => compass.resetReference());
    relearnField();
    announce("The module was told to reset its reference. It does not confirm.");
  }
  return (
    <Row label="Magnetic reference" help="Take the present field as the clean one, away from iron.">
      <Action run={reset}>Reset the reference</Action>
    </Row>
  );
}
