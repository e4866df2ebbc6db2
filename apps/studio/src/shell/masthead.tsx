import { MODELS } from "@tcm-compass/core";
import type { JSX } from "preact";
import { activity } from "../state/activity.js";
import { hasUnsaved } from "../state/module-settings.js";
import { recording } from "../state/recording.js";
import { compass, link, type Link } from "../state/session.js";
import { Badge, type Tone } from "../ui/panel.js";
import mark from "./mark.svg?inline";
import { currentTab, TABS } from "./tabs.js";
import { ThemeButton } from "./theme.js";

const STATES: Record<Link["state"], [Tone, string]> = {
  idle: ["neutral", "Not connected"],
  connecting: ["warn", "Connecting"],
  connected: ["good", "Connected"],
  lost: ["bad", "Link lost"],
};

function Status(): JSX.Element {
  const [tone, text] = STATES[link.value.state];
  const info = compass.value?.info;
  const paused = activity.value || link.value.state === "lost";
  return (
    <div class="row status" role="status" aria-label="Link">
      {recording.value && (
        <Badge tone={paused ? "warn" : "bad"}>{paused ? "Log paused" : "Recording"}</Badge>
      )}
      {hasUnsaved.value && <Badge tone="warn">Unsaved changes</Badge>}
      <span class={`lamp ${tone}`} />
      <strong>{text}</strong>
      {info && (
        <span class="mono">
          {info.model === "unknown" ? info.type : MODELS[info.model].label} · firmware{" "}
          {info.revision}
        </span>
      )}
    </div>
  );
}

export function Masthead(): JSX.Element {
  return (
    <header class="masthead">
      <div class="row">
        <h1>
          <img src={mark} alt="" width="28" height="28" />
          Compass Studio
        </h1>
        <Status />
        <ThemeButton />
      </div>
      <nav class="tabs" aria-label="Tabs">
        {TABS.map((tab) => (
          <a
            key={tab.id}
            href={`#${tab.id}`}
            aria-current={tab === currentTab.value ? "page" : undefined}
          >
            {tab.name}
          </a>
        ))}
      </nav>
    </header>
  );
}
