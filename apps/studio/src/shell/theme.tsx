import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { prefer, preferences } from "../state/preferences.js";

const query = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = signal<"light" | "dark">(query.matches ? "dark" : "light");

const theme = computed(() =>
  preferences.value.theme === "system" ? systemTheme.value : preferences.value.theme,
);

export function followTheme(): void {
  query.addEventListener("change", () => (systemTheme.value = query.matches ? "dark" : "light"));
  effect(() => void (document.documentElement.dataset.theme = theme.value));
}

/** Choosing the system's own theme goes back to following the system. */
export function ThemeButton(): JSX.Element {
  const other = theme.value === "dark" ? "light" : "dark";
  return (
    <button
      class="small theme"
      title={`Switch to the ${other} theme`}
      aria-label={`Switch to the ${other} theme`}
      onClick={() => prefer({ theme: other === systemTheme.value ? "system" : other })}
    >
      <svg viewBox="-8 -8 16 16" width="16" height="16" aria-hidden="true">
        <circle r="6.5" fill="none" stroke="currentColor" stroke-width="1.4" />
        <path d="M0-6.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  );
}
