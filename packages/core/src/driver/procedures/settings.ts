/** Reading and changing settings. */
import { checkChoice, checkSettings, invalid } from "../../protocol/checks.js";
import { settingsOf } from "../../tables/model-lookup.js";
import { ALL_SETTINGS, type AnySettingName } from "../../tables/settings.js";
import type { Contents } from "../module/contents.js";
import { registerOf } from "../module/registers.js";
import { decodeSetting, namesIn, type SettingValues } from "../module/setting-values.js";
import { COMMAND_TRIES } from "../retry.js";
import type { Loan } from "../session/loan.js";
import type { Session } from "../session/session.js";

/** The flag that means polled. A module that never streams is taken to use 1. */
async function pollFlagOf(session: Session): Promise<number> {
  return (await session.findPollFlag()) ?? 1;
}

/** Throws unless the module, as far as it is known, can take these values. */
export function checkChanges(session: Session, changes: SettingValues): void {
  checkSettings(changes, session.facts.model ?? "any");
  session.facts.requireSettings(namesIn(changes));
}

async function readValues(
  session: Session,
  names: readonly AnySettingName[] | undefined,
): Promise<SettingValues> {
  const { facts } = session;
  const values: SettingValues = {};
  let acquisition: Contents | undefined;
  for (const name of names ?? settingsOf(facts.assumedModel())) {
    const register = registerOf(name);
    if (!facts.hasSetting(name)) continue;
    const contents =
      (register === "acquisition" && acquisition) || (await session.readRegister(register));
    if (register === "acquisition") acquisition = contents;
    if (contents) values[name] = decodeSetting(name, contents);
  }
  facts.requireSettings(names ?? []);
  if ("acquisitionMode" in values) {
    const polled = values.acquisitionMode === (await pollFlagOf(session));
    values.acquisitionMode = polled ? "poll" : "continuous";
  }
  return values;
}

/** Reads the named settings, or all that the module has. */
export function readSettings(
  session: Session,
  names?: readonly AnySettingName[],
): Promise<SettingValues> {
  if (names !== undefined && !Array.isArray(names)) throw invalid("names", "a list", names);
  for (const name of names ?? []) checkChoice("setting", name, Object.keys(ALL_SETTINGS));
  session.facts.requireSettings(names ?? []);
  return session.command(COMMAND_TRIES, () => readValues(session, names));
}

/** Borrows settings that the user has named, so that one which the module lacks is an error. */
export async function borrowChanges(session: Session, changes: SettingValues): Promise<Loan> {
  checkChanges(session, changes);
  const names = namesIn(changes);
  await session.requireSettings(names);
  // New acquisition parameters may stop the owner's stream.
  if (names.some((name) => registerOf(name) === "acquisition")) await session.handover.takeOver();

  const values = { ...changes };
  if (changes.acquisitionMode) {
    const pollFlag = await pollFlagOf(session);
    values.acquisitionMode = changes.acquisitionMode === "poll" ? pollFlag : 1 - pollFlag;
  }
  // True headings come with the declination in them.
  if (changes.trueNorth) await session.readRegister("declination");
  return session.borrow(values);
}

/** Changes settings for good. After a failure, the next call rolls back. */
export function configure(session: Session, changes: SettingValues): Promise<void> {
  checkChanges(session, changes);
  return session.command(COMMAND_TRIES, async () => {
    const loan = await borrowChanges(session, changes);
    loan.keep();
    await loan.giveBack();
    const output = session.handover.output;
    if (output && changes.acquisitionMode === "poll") {
      session.handover.choose({ ids: output.ids, streaming: false, basis: "chosen" });
    }
  });
}
