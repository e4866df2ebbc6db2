import { CALIBRATION_METHODS } from "@tcm-compass/core";
import type { Attitude } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { ANGLES, formatAngle } from "../../instruments/angles.js";
import { Horizon } from "../../instruments/horizon.js";
import { ModelView } from "../../instruments/on-demand.js";
import type { ModuleProps } from "../../shell/needs-module.js";
import { preferences } from "../../state/preferences.js";
import { useKeys, useTicker } from "../../ui/hooks.js";
import { Panel } from "../../ui/panel.js";
import { CoverageMap } from "./coverage.js";
import { NextMove } from "./next-move.js";
import { guidance, type Running } from "./run.js";
import { useWakeLock } from "./wake-lock.js";

const STALE_MS = 2000;

interface PoseProps {
  name: string;
  pose?: Attitude;
  ghost?: boolean;
}

function Pose({ name, pose, ghost }: PoseProps): JSX.Element {
  const flat = <Horizon attitude={pose} units="degrees" />;
  return (
    <figure>
      {preferences.value.model ? (
        <ModelView label={`${name} pose in 3D`} pose={pose} ghost={ghost} fallback={flat} />
      ) : (
        flat
      )}
      <figcaption>
        <span class="caption">{name}</span>
        <dl class="pose">
          {ANGLES.map((angle) => (
            <div key={angle}>
              <dt>{angle}</dt>
              <dd class="mono">
                {pose ? `${formatAngle(angle, pose[angle], "degrees")}°` : "–––"}
              </dd>
            </div>
          ))}
        </dl>
      </figcaption>
    </figure>
  );
}

export function Coach({ compass, run }: ModuleProps & { run: Running }): JSX.Element {
  const { pattern, manual, started, controls } = run;
  const advice = guidance.value;
  const taken = advice?.taken ?? 0;
  const total = pattern.poses.length;
  const live = advice && compass.clock.now() - advice.time < STALE_MS ? advice.live : undefined;
  const asks = advice?.phase !== "computing" && (manual || !started);
  const top = useRef<HTMLDivElement>(null);

  useTicker(500);
  useKeys({ " ": controls.takeSample, Escape: controls.abort });
  useWakeLock();
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView({ block: "nearest" });
  }, []);

  return (
    <Panel title={`Calibrating · ${CALIBRATION_METHODS[pattern.method].label}`}>
      <div ref={top} tabIndex={-1} class="stack coach">
        <div class="pips" aria-hidden="true">
          {pattern.poses.map((_, index) => (
            <span key={index} class={index < taken ? "taken" : index === taken ? "next" : ""} />
          ))}
        </div>
        {/* Read out once a point, since the instruction changes with every degree. */}
        <p role="status">
          <strong>
            {taken} of {total} points taken.
          </strong>{" "}
          {advice?.pose && `Next: ${advice.pose}.`}
        </p>
        <NextMove advice={advice} isLive={!!live} started={started} />
        <div class="row">
          {asks && (
            <button class="primary large" onClick={controls.takeSample}>
              {started ? "Take point" : "Begin here"}
              <kbd aria-hidden="true">Space</kbd>
            </button>
          )}
          <button class="large stop" onClick={controls.abort}>
            Stop<kbd aria-hidden="true">Esc</kbd>
          </button>
        </div>
        {advice?.byEye && (
          <p class="hint">The heading is too far off to steer by yet, so judge each turn by eye.</p>
        )}
      </div>
      <div class="dials">
        <Pose name="Target" pose={advice?.target} ghost />
        <Pose name="Live" pose={live} />
        {advice && <CoverageMap coverage={advice.coverage} live={live} target={advice.target} />}
      </div>
    </Panel>
  );
}
