import type { Compass } from "@tcm-compass/core";
import type { JSX } from "preact";
import { trySimulator } from "../simulator/launch.js";
import { link } from "../state/session.js";
import { Action } from "../ui/action.js";
import mark from "./mark.svg?inline";

export interface ModuleProps {
  compass: Compass;
}

/** `purpose` is what the screen is for, as the end of "Connect one to …". */
export function NeedsModule({ purpose }: { purpose: string }): JSX.Element {
  const connecting = link.value.state === "connecting";
  return (
    <section class="panel stack empty">
      <img src={mark} alt="" width="56" height="56" />
      <h2>{connecting ? "Looking for the module…" : "No module is connected"}</h2>
      <p>Connect one to {purpose}.</p>
      <div class="row">
        <button class="primary" onClick={() => (location.hash = "connection")}>
          Go to Connection
        </button>
        <Action run={trySimulator} disabled={connecting}>
          Try the simulator
        </Action>
      </div>
    </section>
  );
}
