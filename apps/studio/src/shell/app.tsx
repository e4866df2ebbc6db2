import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { SimulatorDock } from "../simulator/launch.js";
import { compass } from "../state/session.js";
import { toast } from "../state/toast.js";
import { ConfirmDialog } from "../ui/confirm.js";
import { Masthead } from "./masthead.js";
import { currentTab } from "./tabs.js";
import { Warnings } from "./warnings.js";

function Toast(): JSX.Element {
  return (
    <div class="toast" aria-live="polite">
      {toast.value && (
        <div class={`notice row ${toast.value.tone}`}>
          <p>{toast.value.text}</p>
          <button class="small push" onClick={() => (toast.value = undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}

export function App(): JSX.Element {
  const { name, View } = currentTab.value;
  useEffect(() => void (document.title = `${name} · Compass Studio`), [name]);
  return (
    <>
      <Masthead />
      <div class="workspace">
        <main class="stack" aria-label={name}>
          <Warnings />
          <View />
        </main>
        {compass.value && <SimulatorDock />}
      </div>
      <Toast />
      <ConfirmDialog />
    </>
  );
}
