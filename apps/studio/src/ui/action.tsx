import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { attempt } from "../state/toast.js";

interface ActionProps {
  run(): unknown;
  class?: string;
  label?: string;
  title?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A button for work that takes time or can fail. It keeps the focus, and ignores a second press. */
export function Action(props: ActionProps): JSX.Element {
  const [busy, setBusy] = useState(false);
  async function press(): Promise<void> {
    if (busy) return;
    setBusy(true);
    await attempt(props.run);
    setBusy(false);
  }
  return (
    <button
      class={props.class}
      title={props.title}
      aria-label={props.label}
      aria-disabled={busy}
      disabled={props.disabled}
      onClick={press}
    >
      {props.children}
    </button>
  );
}
