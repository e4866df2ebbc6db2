import type { Random } from "../random.js";
import type { Faults } from "../switches/faults.js";

/** Gives `bytes` as a noisy line passes them on. It may change them in place. */
export function damage(bytes: Uint8Array, faults: Faults, random: Random): Uint8Array {
  if (random.chance(faults.flippedBits)) bytes[random.below(bytes.length)]! ^= 1 << random.below(8);
  if (random.chance(faults.truncation)) bytes = bytes.subarray(0, random.below(bytes.length));
  if (!random.chance(faults.junk)) return bytes;
  const junk = Array.from({ length: 1 + random.below(8) }, () => random.below(256));
  return Uint8Array.from([...junk, ...bytes]);
}
