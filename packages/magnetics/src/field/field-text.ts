/**
 * A field value in any unit as text, as finely as `strength` would be with so many `digits`: 12.00
 * beside 50 µT, 0.1200 beside 0.5 gauss, and 1.2e-5 beside 5e-5 tesla.
 */
export function formatField(value: number, strength: number, digits = 4): string {
  const size = Math.min(1, Math.floor(Math.log10(Math.abs(strength) || 1)));
  const decimals = Math.min(100, Math.max(0, digits - 1 - size));
  const rounded = Number(value.toFixed(decimals)) || 0;
  if (size > -3) return rounded.toFixed(decimals);
  return rounded ? rounded.toExponential() : "0";
}
