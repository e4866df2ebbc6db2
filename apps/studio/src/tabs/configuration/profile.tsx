import type { AnySettings, ModuleOutput } from "@tcm-compass/core";
import { diffSettings, fitProfile, readProfile, writeProfile } from "@tcm-compass/formats";
import type { FittedProfile, Profile, SettingChange } from "@tcm-compass/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModuleProps } from "../../shell/needs-module.js";
import { driverWarnings } from "../../state/driver-warnings.js";
import { applied, edit, held, namesIn, output, OUTPUT_ITEMS } from "../../state/module-settings.js";
import { same, type Values } from "../../state/module-settings.js";
import { messageOf } from "../../state/toast.js";
import { Action } from "../../ui/action.js";
import { Check } from "../../ui/controls.js";
import { download, OpenFile } from "../../ui/files.js";
import { Notice, Panel } from "../../ui/panel.js";
import { settingLabel, settingText } from "../../ui/setting-text.js";

interface Opened {
  name: string;
  profile: FittedProfile;
}

function outputChanges(wanted: Partial<ModuleOutput> = {}): SettingChange<Values>[] {
  const changes = OUTPUT_ITEMS.map((name) => ({ name, from: held.value[name], to: wanted[name] }));
  return changes.filter(({ from, to }) => to !== undefined && !same(from, to));
}

function Difference({ name, profile }: Opened): JSX.Element {
  const differing = diffSettings(applied.value!, profile.settings);
  const changes = [...differing, ...outputChanges(profile.output)];
  if (!changes.length) {
    if (!profile.skipped.length) return <Notice tone="good">The module matches {name}.</Notice>;
    return profile.output || namesIn(profile.settings).length ? (
      <Notice tone="good">The module matches all of {name} that fits it.</Notice>
    ) : (
      <Notice tone="bad">Nothing in {name} fits this module.</Notice>
    );
  }
  function fill(): void {
    // The profile's own mode goes before the one that its stream implies.
    const { acquisitionMode } = profile.settings;
    const settings = Object.fromEntries(differing.map(({ name, to }) => [name, to]));
    edit({ ...settings, ...(acquisitionMode && { acquisitionMode }), ...profile.output });
  }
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

function Skipped({ skipped }: Pick<FittedProfile, "skipped">): JSX.Element | null {
  if (!skipped.length) return null;
  return (
    <Notice tone="warn">
      <strong>Left out</strong>
      <ul class="reasons">
        {skipped.map(({ name, reason }) => (
          <li key={name}>{name === "output" ? `The list and the stream: ${reason}` : reason}</li>
        ))}
      </ul>
    </Notice>
  );
}

function profileText(profile: Profile<AnySettings>): string {
  try {
    return writeProfile(profile);
  } catch (cause) {
    const problem = `The module holds a value that no profile may: ${messageOf(cause)}`;
    throw new Error(`${problem}. Apply another first.`, { cause });
  }
}

export function ProfilePanel({ compass }: ModuleProps): JSX.Element {
  const [opened, setOpened] = useState<Opened | undefined>(undefined);
  const [withOutput, setWithOutput] = useState(false);
  async function open(file: File): Promise<void> {
    setOpened(undefined);
    const whole = readProfile(new Uint8Array(await file.arrayBuffer()), "any");
    const { model, type } = compass.info;
    setOpened({ name: file.name, profile: fitProfile(whole, model, applied.value!, type) });
  }
  function exportProfile(): void {
    const profile = { module: compass.info, settings: applied.value! };
    // A guess at the stream is left out, or applying the profile would make it a choice.
    const isAssumed = driverWarnings.value.STREAM_ASSUMED;
    const known = isAssumed ? { components: output.value!.components } : output.value;
    download("profile", "json", [
      profileText(withOutput ? { ...profile, output: known } : profile),
    ]);
  }
  return (
    <Panel title="Profile">
      <p class="hint">
        A profile is a file of the module's settings, without its calibration. It is the one that{" "}
        <code>tcm config</code> reads and writes. Importing one shows how it differs.
      </p>
      <Check
        label="Export the list and the stream too"
        value={withOutput}
        onChange={setWithOutput}
      />
      <div class="row">
        <Action run={exportProfile}>Export profile</Action>
        <OpenFile label="Import profile" maxMegabytes={1} onOpen={open} />
      </div>
      {opened && <Difference {...opened} />}
      {opened && <Skipped skipped={opened.profile.skipped} />}
    </Panel>
  );
}
