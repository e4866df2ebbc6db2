import type { JSX } from "preact";
import { compass } from "../../state/session.js";
import { DoctorPanel } from "./doctor-panel.js";
import { LinkHealth } from "./link-health.js";
import { ModulePanel } from "./module-panel.js";
import { OutputPanel } from "./output-panel.js";
import { Welcome } from "./welcome.js";

const STEPS = [
  ["#test", "Check that it works", "Watch heading, pitch and roll as you turn it."],
  ["#configuration", "Set it up", "Tell it how it is mounted and which north you want."],
  ["#calibration", "Calibrate it in place", "Take out the iron around it, then save."],
];

export function ConnectionTab(): JSX.Element {
  if (!compass.value) return <Welcome />;
  return (
    <>
      <nav class="columns steps" aria-label="Next steps">
        {STEPS.map(([href, title, detail]) => (
          <a key={href} class="panel" href={href}>
            <strong>{title}</strong>
            <span class="hint">{detail}</span>
          </a>
        ))}
      </nav>
      <div class="columns">
        <ModulePanel compass={compass.value} />
        <LinkHealth compass={compass.value} />
      </div>
      <OutputPanel />
      <DoctorPanel compass={compass.value} />
    </>
  );
}
