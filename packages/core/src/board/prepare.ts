/**
 * How every call begins, but for a repeated read: the module is brought to rest, given back what a
 * restart or an earlier call has changed, and asked what gives a reading its meaning.
 *
 * A module that restarts falls back to its saved units, byte order and north, and may not say so.
 * Its component list falls back too. So the list is set in an order that is not the owner's, and
 * the settings are read after it: a reading in that order was made under those settings.
 */
import { COMPONENT_NAMES } from "../protocol/wire.js";
import type { AnyComponent } from "../tables/family-components.js";
import { requireSupported, requireValid } from "./checks.js";
import { greet } from "./greeting.js";
import { isAmong } from "./lookup.js";
import { learnList, learnStream } from "./owner.js";
import { UNPREPARED, type Driver, type Step } from "./state.js";
import { COMPONENT_MODELS, kSetDataComponents, SPARE_IDS, WITH_SERIAL_NUMBER } from "./tables.js";

export function prepare(driver: Driver, components?: readonly AnyComponent[]): Step {
  driver.setUpFor = UNPREPARED;
  driver.loan = {};
  driver.missedGreetings = 0;
  return [
    greet,
    () => !driver.ownersIds && learnList,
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
  driver.trustedKeys = ids.map((id) => COMPONENT_NAMES[id]).join();
  return { frameId: kSetDataComponents, payload: [ids.length].concat(ids) };
}
