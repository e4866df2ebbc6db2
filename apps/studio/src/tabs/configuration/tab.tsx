import { hasFrame, type AnySettingName } from "@tcm-compass/core";
import type { ComponentChildren, JSX } from "preact";
import type { ModuleProps } from "../../shell/needs-module.js";
import { applied, namesIn } from "../../state/module-settings.js";
import { Panel } from "../../ui/panel.js";
import { ActionBar } from "./action-bar.js";
import { DeclinationFromPosition } from "./declination.js";
import { MountingPanel } from "./mounting.js";
import { OutputForm } from "./output.js";
import { ProfilePanel } from "./profile.js";
import { ResetReference } from "./reference.js";
import { SettingRow } from "./setting-row.js";
import { StudioOptions } from "./studio-options.js";

const NORTH: AnySettingName[] = ["trueNorth", "declination"];
// prettier-ignore
const GYROS: AnySettingName[] = ["functionalMode", "distortionMode", "magTruthMethod", "mergeRate", "magMergeRate"];
// prettier-ignore
const ACQUISITION: AnySettingName[] = ["firTaps", "flushFilter", "acquisitionMode", "sampleDelay", "acquireDelay"];
// prettier-ignore
const CALIBRATION: AnySettingName[] = ["userCalNumPoints", "userCalAutoSampling", "userCalStableCheck", "hprDuringCal", "magCoeffSet", "accelCoeffSet"];
const PLACED = ["mountingRef", ...NORTH, ...GYROS, ...ACQUISITION, ...CALIBRATION];

export function ConfigurationTab({ compass }: ModuleProps): JSX.Element {
  const { model } = compass.info;
  const settings = applied.value!;
  // Whatever the core's table gains shows up here by itself.
  const others = namesIn(settings).filter((name) => !PLACED.includes(name));

  function group(
    title: string,
    names: AnySettingName[],
    more?: ComponentChildren,
  ): JSX.Element | null {
    const present = names.filter((name) => name in settings);
    if (!present.length && !more) return null;
    return (
      <Panel title={title}>
        <ul class="list">
          {present.map((name) => (
            <SettingRow key={name} name={name} model={model} />
          ))}
          {more}
        </ul>
      </Panel>
    );
  }
  return (
    <>
      <ActionBar compass={compass} />
      {settings.mountingRef && <MountingPanel model={model} />}
      <div class="columns" style={{ "--column": "440px" }}>
        {group("North", NORTH, "declination" in settings && <DeclinationFromPosition />)}
        {group("Output", others)}
        {group(
          "Gyros",
          GYROS,
          hasFrame(model, "kSetResetRef") && <ResetReference compass={compass} />,
        )}
        {group("Filter and acquisition", ACQUISITION)}
        {group("Calibration", CALIBRATION)}
        <OutputForm model={model} />
        <StudioOptions moduleModel={model} />
        <ProfilePanel compass={compass} />
      </div>
    </>
  );
}
