import type { JSX } from "preact";
import { driverWarnings } from "../../state/driver-warnings.js";
import { foundOutput, output, OUTPUT_ITEMS } from "../../state/module-settings.js";
import { Facts, Panel } from "../../ui/panel.js";
import { settingLabel, settingText } from "../../ui/setting-text.js";

export function OutputPanel(): JSX.Element {
  const facts = OUTPUT_ITEMS.map((name) => {
    if (name === "streaming" && driverWarnings.value.STREAM_ASSUMED)
      return [settingLabel(name), "Not known"];
    const was = settingText(name, foundOutput.value![name]);
    const is = settingText(name, output.value![name]);
    return [settingLabel(name), was === is ? was : `${was} (you changed it to: ${is})`];
  });
  return (
    <Panel title="Output as found">
      <Facts facts={Object.fromEntries(facts)} wide />
      <p class="hint">
        This is what the module sends to the software that owns it. Studio borrows both, and puts
        them back before a save and when you press Disconnect. To change them, see{" "}
        <a href="#configuration">Configuration</a>.
      </p>
    </Panel>
  );
}
