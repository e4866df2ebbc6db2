import type { JSX } from "preact";
import { foundOutput, output } from "../../state/module-settings.js";
import { Facts, Panel } from "../../ui/panel.js";
import { listText, streamText } from "../../ui/setting-text.js";

export function OutputPanel(): JSX.Element {
  const [found, now] = [foundOutput.value!, output.value!];
  const withChange = (was: string, is: string): string =>
    was === is ? was : `${was} (you changed it to: ${is})`;
  const facts = {
    "Component list": withChange(listText(found.components), listText(now.components)),
    Stream: withChange(streamText(found.streaming), streamText(now.streaming)),
  };
  return (
    <Panel title="Output as found">
      <Facts facts={facts} wide />
      <p class="hint">
        This is what the module sends to the software that owns it. Studio borrows both, and puts
        them back before a save and when you press Disconnect. To change them, see{" "}
        <a href="#configuration">Configuration</a>.
      </p>
    </Panel>
  );
}
