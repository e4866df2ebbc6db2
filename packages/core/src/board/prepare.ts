/**
 * How every call begins, but for a repeated read: the module is brought to rest, given back what a
 * restart or an earlier call has changed, and asked what gives a reading its meaning.
 *
 * A module that restarts falls back to its saved units, byte order and north, and may not say so.
 * Its component list falls back too. So the list is set in an order that is not the owner's, and
 * the settings are read after it: a reading in that order was made under those settings.
 */
import { COMPONENT_NAMES } from "../protocol/wire.js";
import { ANGLES } from "../tables/angles.js";
import type { AnyComponent } from "../tables/components.js";
import { requireSupported, requireValid } from "./checks.js";
import { greet } from "./greeting.js";
import { isAmong } from "./lookup.js";
import { idsIn, learnList, learnStream } from "./owner.js";
import { poll } from "./poll-flag.js";
import { MAY_BE_LOST, UNPREPARED, UNSAVED, type Driver, type Step } from "./state.js";
import { COMPONENT_MODELS, kSetDataComponents, SPARE_IDS, WITH_SERIAL_NUMBER } from "./tables.js";

export function prepare(driver: Driver, components?: readonly AnyComponent[]): Step {
  driver.setUpFor = UNPREPARED;
  driver.loan = {};
  driver.missedGreetings = 0;
  return [
    greet,
    () => !driver.ownersIds && learnList,
    // This comes before the list is changed, which would wipe the trace of a restart.
    () =>
      driver.coefficients === UNSAVED && [
        "bigEndian",
        "acquisitionMode",
        () =>
          poll(driver, (payload) => {
            if (idsIn(payload).join() !== driver.sentIds) driver.coefficients = MAY_BE_LOST;
          }),
      ],
    components && (() => select(driver, components)),
    restore,
    learnStream,
  ];
}

/** Ends every loan, and reads what readings depend on along with all that was ever changed. */
export function restore(driver: Driver): Step {
  const always = { bigEndian: 0, milOutput: 0, trueNorth: 0, acquisitionMode: 0 };
  driver.loan = {};
  return [
    Object.keys(Object.assign(always, driver.own)),
    isAmong(driver, WITH_SERIAL_NUMBER) && "serialNumber",
  ];
}

/** Throws unless the module, as far as it is known, has these components. */
export function idsOf(driver: Driver, components: readonly AnyComponent[]): number[] {
  requireValid("components", Array.isArray(components) && components.length);
  const names = Object.values(COMPONENT_NAMES);
  const known = Object.keys(COMPONENT_NAMES);
  const ids: number[] = [];
  for (const name of components) {
    const id = +known[names.indexOf(name)]!;
    requireValid("component", id);
    requireSupported(isAmong(driver, COMPONENT_MODELS[id] || -1));
    if (!ids.includes(id)) ids.push(id);
  }
  return ids;
}

function select(driver: Driver, components: readonly AnyComponent[]): Step {
  const ids = idsOf(driver, components.slice().sort().reverse());
  if (ids.join() === driver.ownersIds!.join()) {
    // Every order of a short list is a likely one, so that is padded. A longer one is moved on.
    ids.push(ids.length < 3 ? SPARE_IDS.find((id) => !ids.includes(id))! : ids.shift()!);
  }
  driver.selected = components.join();
  driver.sentIds = ids.join();
  driver.trustedKeys = ids.map((id) => COMPONENT_NAMES[id]).join();
  return { frameId: kSetDataComponents, payload: [ids.length].concat(ids) };
}

/** Says that the coefficients have changed, and sets a list that a restart would wipe with them. */
export function markUnsaved(driver: Driver): Step {
  const list = select(driver, ANGLES);
  driver.coefficients = driver.coefficients || UNSAVED;
  // It has no acknowledgement, so it goes twice.
  return [list, list];
}
