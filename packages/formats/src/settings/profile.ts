import { ALL_SETTINGS, checkSettings, isTcmError, tcmError } from "@tcm-compass/core";
import type { AnySettings, ModuleOutput, Settings } from "@tcm-compass/core";
import { badLine, checkVersion, quote } from "../text/messages.js";
import { nameKey, parseFlag } from "../text/values.js";
import { memberOf, LARGEST_JSON, parseObject, type Member } from "../text/json.js";
import { parseComponents } from "./output.js";
import { parseSetting, parseSettingName, SETTING_NAMES } from "./setting-text.js";

const FORMAT = "tcm-profile";
/** Version 1 holds the settings of a TCM XB. Version 2 adds the other models', and the output. */
const VERSION = 2;

/** Some or all settings of a module. It holds no calibration. */
export interface Profile<S = Settings> {
  /** The module that the settings came from. */
  module?: { type: string; revision: string };
  settings: Partial<S>;
  /** The component list and the stream. Without it, applying the profile leaves the list alone. */
  output?: Partial<ModuleOutput>;
}

function suitsVersion1({ settings, output }: Profile<AnySettings>): boolean {
  try {
    checkSettings(settings);
    return !output;
  } catch {
    return false;
  }
}

/** The text of a profile file, in the oldest version that can hold it. */
export function writeProfile({ module, settings, output }: Profile<AnySettings>): string {
  checkSettings(settings, "any");
  if (output?.components) parseComponents(output.components.join());
  const profile = {
    format: FORMAT,
    version: suitsVersion1({ settings, output }) ? 1 : VERSION,
    module: module && { type: module.type, revision: module.revision },
    settings: Object.fromEntries(SETTING_NAMES.map((name) => [name, settings[name]])),
    output: output && { components: output.components, streaming: output.streaming },
  };
  return `${JSON.stringify(profile, undefined, 2)}\n`;
}

/** Names the member's line in any refusal of its value. */
function onLine<T>(member: Member, read: (text: string) => T): T {
  try {
    return read(member.text ?? "{…}");
  } catch (error) {
    if (!isTcmError(error)) throw error;
    throw tcmError(error.code, `Line ${member.line}: ${error.message}`);
  }
}

function settingsIn(members: readonly Member[], model?: "any"): Partial<AnySettings> {
  const settings: Record<string, unknown> = {};
  for (const member of members) {
    onLine(member, (text) => {
      const name = model ? parseSettingName(member.key, model) : parseSettingName(member.key);
      if (name in settings) throw tcmError("INVALID_VALUE", `${name} is given twice.`);
      settings[name] = parseSetting(name, text, model ?? "tcm-xb");
    });
  }
  return settings;
}

function parseStreaming(text: string): boolean {
  const flag = parseFlag(text);
  if (flag !== undefined) return flag;
  throw tcmError("INVALID_VALUE", `streaming must be true or false, not ${quote(text)}`);
}

function outputIn({ members = [], line }: Member): Partial<ModuleOutput> {
  const [components, streaming] = ["components", "streaming"].map((key) => memberOf(members, key));
  const stray = members.find((member) => member !== components && member !== streaming);
  if (stray || !members.length) {
    throw badLine(stray?.line ?? line, `"output" takes "components", "streaming" or both.`);
  }
  return {
    ...(components && { components: onLine(components, parseComponents) }),
    ...(streaming && { streaming: onLine(streaming, parseStreaming) }),
  };
}

/**
 * Reads a profile, or a plain object of settings. Throws `BAD_FILE` if it is neither, and
 * `INVALID_VALUE` for a setting that no model takes. `fitProfile` then suits it to a module.
 */
export function readProfile(file: string | Uint8Array, model: "any"): Profile<AnySettings>;
/** The same, but it refuses any setting that a TCM XB does not take. */
export function readProfile(file: string | Uint8Array): Profile;
export function readProfile(file: string | Uint8Array, model?: "any"): Profile<AnySettings> {
  if (file.length > LARGEST_JSON) {
    throw tcmError("BAD_FILE", `The file is over ${LARGEST_JSON / 1024} KiB, so it is no profile.`);
  }
  const root = parseObject(file);
  const parts = ["format", "version", "settings", "module", "output"].map((key) =>
    memberOf(root, key),
  );
  const [format, version, section, module, output] = parts;
  if (format && nameKey(format.text ?? "") !== nameKey(FORMAT)) {
    throw badLine(format.line, `the format is ${quote(format.text ?? "")}, not "${FORMAT}".`);
  }
  if (version) checkVersion("profile", version.text, VERSION, version.line);
  const others = root.filter((member) => !parts.includes(member));
  // `tcm info --json` has some settings at both levels, but in a profile one outside would be lost.
  const stray = format && section && others.find(({ key }) => Object.hasOwn(ALL_SETTINGS, key));
  if (stray) throw badLine(stray.line, `${stray.key} belongs inside "settings".`);
  const members = (section ? section.members : others) ?? [];
  if (!members.length && !output) throw tcmError("BAD_FILE", "The profile holds no settings.");
  const [type, revision] = ["type", "revision"].map((key) => memberOf(module?.members, key)?.text);
  return {
    ...(type && revision && { module: { type, revision } }),
    settings: settingsIn(members, model === "any" ? model : undefined),
    ...(output && { output: outputIn(output) }),
  };
}
