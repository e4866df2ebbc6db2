import { checkSettings, isTcmError, SETTINGS, tcmError, type Settings } from "@tcm-compass/core";
import { decodeText } from "../text/encoding.js";
import { badLine, checkVersion, quote } from "../text/messages.js";
import { nameKey } from "../text/values.js";
import { parseObject, type Member } from "./json-tree.js";
import { parseSetting, parseSettingName, SETTING_NAMES } from "./setting-text.js";

const FORMAT = "tcm-profile";
const VERSION = 1;
const LARGEST = 65_536;

/** Some or all settings of a module. It holds no calibration. */
export interface Profile {
  /** The module that the settings came from. */
  module?: { type: string; revision: string };
  settings: Partial<Settings>;
}

/** The text of a profile file. */
export function writeProfile({ module, settings }: Profile): string {
  checkSettings(settings);
  const profile = {
    format: FORMAT,
    version: VERSION,
    module: module && { type: module.type, revision: module.revision },
    settings: Object.fromEntries(SETTING_NAMES.map((name) => [name, settings[name]])),
  };
  return `${JSON.stringify(profile, undefined, 2)}\n`;
}

function find(members: readonly Member[] | undefined, key: string): Member | undefined {
  const [first, second] = members?.filter((member) => nameKey(member.key) === key) ?? [];
  if (second) throw badLine(second.line, `${key} is given twice.`);
  return first;
}

function settingsIn(members: readonly Member[]): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const member of members) {
    try {
      const name = parseSettingName(member.key);
      if (name in settings) throw tcmError("INVALID_VALUE", `${name} is given twice.`);
      settings[name] = parseSetting(name, member.text ?? "{…}");
    } catch (error) {
      if (!isTcmError(error)) throw error;
      throw tcmError(error.code, `Line ${member.line}: ${error.message}`);
    }
  }
  return settings;
}

/**
 * Reads a profile, or a plain object of settings. Throws `BAD_FILE` if it is neither, and
 * `INVALID_VALUE` for a setting that no module takes.
 */
export function readProfile(file: string | Uint8Array): Profile {
  if (file.length > LARGEST) {
    throw tcmError("BAD_FILE", `The file is over ${LARGEST / 1024} KiB, so it is no profile.`);
  }
  const root = parseObject(decodeText(file));
  const [format, version, section, module] = ["format", "version", "settings", "module"].map(
    (key) => find(root, key),
  );
  if (format && nameKey(format.text ?? "") !== nameKey(FORMAT)) {
    throw badLine(format.line, `the format is ${quote(format.text ?? "")}, not "${FORMAT}".`);
  }
  if (version) checkVersion("profile", version.text, VERSION, version.line);
  const others = root.filter((member) => ![format, version, section, module].includes(member));
  // `tcm info --json` has some settings at both levels, but in a profile one outside would be lost.
  const stray = format && section && others.find(({ key }) => Object.hasOwn(SETTINGS, key));
  if (stray) throw badLine(stray.line, `${stray.key} belongs inside "settings".`);
  const members = section ? section.members : others;
  if (!members?.length) throw tcmError("BAD_FILE", "The profile holds no settings.");
  const settings = settingsIn(members);
  const [type, revision] = ["type", "revision"].map((key) => find(module?.members, key)?.text);
  return type && revision ? { module: { type, revision }, settings } : { settings };
}
