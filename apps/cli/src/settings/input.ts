import type { AnySettings } from "@tcm-compass/core";
import { parseSetting, parseSettingName, readProfile, type Profile } from "@tcm-compass/formats";
import { usageError } from "../process/failure.js";
import { readInput } from "../process/files.js";
import { parseDeclination } from "./declination.js";

/** More than any profile, so that the reader refuses a wrong file without its all being read. */
const MOST_BYTES = 1 << 20;

/** Reads `NAME=VALUE` arguments, allowing whatever some model takes. */
export function parseAssignments(assignments: readonly string[]): Partial<AnySettings> {
  const settings: Record<string, unknown> = {};
  for (const assignment of assignments) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (key === undefined || value === undefined) {
      throw usageError(`"${assignment}" is not NAME=VALUE. Write it like declination=13.1.`);
    }
    const name = parseSettingName(key, "any");
    if (name in settings) throw usageError(`${name} is given twice.`);
    settings[name] =
      name === "declination" ? parseDeclination(value, name) : parseSetting(name, value, "any");
  }
  return settings;
}

export function loadProfile(file: string): Promise<Profile<AnySettings>> {
  return readInput(file, async (bytes) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of bytes) {
      chunks.push(chunk);
      if ((size += chunk.length) > MOST_BYTES) break;
    }
    return readProfile(Buffer.concat(chunks), "any");
  });
}
