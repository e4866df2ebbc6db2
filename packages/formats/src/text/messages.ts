import { tcmError, type TcmError } from "@tcm-compass/core";

/** Text from a file or device, short, in quotes, and unable to steer a terminal. */
export function quote(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{C}\u2028\u2029]/gu,
    (mark) => `\\u${mark.codePointAt(0)!.toString(16).padStart(4, "0")}`,
  );
}

export function badLine(line: number, cause: string): TcmError {
  return tcmError("BAD_FILE", `Line ${line}: ${cause}`);
}

/** Throws unless this release can read that version of a format. */
export function checkVersion(what: string, version: unknown, known: number, line: number): void {
  if (Number(version) >= 1 && Number(version) <= known) return;
  if (!(Number(version) > known)) throw badLine(line, `the ${what} has no valid version.`);
  const newer = `this ${what} is of version ${Number(version)}, and this release reads up to ${known}.`;
  throw badLine(line, `${newer} Update tcm-compass.`);
}
