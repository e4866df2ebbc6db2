import { diffSettings, readProfile, writeProfile, type Profile } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { applied, edit } from "../../state/module-settings.js";
import { download, OpenFile } from "../../ui/files.js";
import { Notice, Panel } from "../../ui/panel.js";
import { settingLabel, settingText } from "../../ui/setting-text.js";

function Difference({ name, profile }: { name: string; profile: Profile }): JSX.Element {
  const changes = diffSettings(applied.value!, profile.settings);
  if (!changes.length) return <Notice tone="good">The module matches {name}.</Notice>;
  const fill = (): void => edit(Object.fromEntries(changes.map(({ name, to }) => [name, to])));
  return (
    <>
      <table aria-label={`Differences from ${name}`}>
        <thead>
          <tr>
            <th>Setting</th>
            <th>Module</th>
            <th>Profile</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ name, from, to }) => (
            <tr key={name}>
              <th scope="row">{settingLabel(name)}</th>
              <td>{settingText(name, from)}</td>
              <td>{settingText(name, to)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="row">
        <button onClick={fill}>Copy into the form</button>
      </div>
    </>
  );
}

export function ProfilePanel({ compass }: ModuleProps): JSX.Element {
  const [opened, setOpened] = useState<{ name: string; profile: Profile } | undefined>(undefined);
  async function open(file: File): Promise<void> {
    setOpened(undefined);
    setOpened({ name: file.name, profile: readProfile(new Uint8Array(await file.arrayBuffer())) });
  }
  function exportProfile(): void {
    download("profile", "json", [writeProfile({ module: compass.info, settings: applied.value! })]);
  }
  return (
    <Panel title="Profile">
      <p class="hint">
        A profile is a file of the module's settings, without its calibration. It is the one that{" "}
        <code>tcm config</code> reads and writes. Importing one shows how it differs.
      </p>
      <div class="row">
        <button onClick={exportProfile}>Export profile</button>
        <OpenFile label="Import profile" maxMegabytes={1} onOpen={open} />
      </div>
      {opened && <Difference {...opened} />}
    </Panel>
  );
}
