/**
 * Some browsers on Linux give the system's locale, such as `C`, as their language. It is no
 * language tag, and the chart library throws on it as it loads.
 */
export function mendLanguage(): void {
  try {
    new Intl.NumberFormat(navigator.language);
  } catch {
    Object.defineProperty(navigator, "language", { value: "en" });
  }
}
