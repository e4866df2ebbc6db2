import { useEffect, useRef, useState } from "preact/hooks";

/** Renders again every `ms` milliseconds, for values that change without telling. */
export function useTicker(ms: number): void {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), ms);
    return () => clearInterval(timer);
  }, [ms]);
}

/**
 * Page-wide keys, by `KeyboardEvent.key`. A field or dialog keeps all its keys, and a focused
 * control keeps those that work it.
 */
export function useKeys(actions: Record<string, () => void>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = latest.current[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      const target = event.target as Element;
      if (target.closest("dialog, select, textarea, [type=text], [type=search]")) return;
      if (event.key === " " && target.closest("button, summary, [type=checkbox]")) return;
      if (event.key === "Enter" && target.closest("button, summary, a:not([aria-current])")) return;
      event.preventDefault();
      if (!event.repeat) action();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
