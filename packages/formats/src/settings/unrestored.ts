/** Words for the entries of `unrestored` that are not settings. */
const IN_WORDS: Record<string, string> = {
  output: "the component list and the stream",
  acquisition: "the acquisition parameters",
  accelFirTaps: "the accelerometer's filter",
};

/** A warning of what a compass's `unrestored` names, with the next step. */
export function unrestoredWarning(unrestored: readonly string[]): string {
  const names = unrestored.map((name) => IN_WORDS[name] ?? name).join(", ");
  return (
    `Do not save, since ${names} could not be put back. Switch the module off and on before ` +
    "other software uses it."
  );
}
