/**
 * Reads settings, and writes those that should hold something else: what is on loan, or else their
 * own. A setter's payload is the getter's reply with a value changed, and every write is read back.
 */
import { failure, isWithin, requireSound } from "./checks.js";
import { rowOf } from "./lookup.js";
import { POLLING, SYNCING } from "./state.js";
import type { Driver, SettingExchange, Step, WireValue } from "./state.js";
import { ACQUISITION, FILTER_PARAMETER, FLOAT32, FORMAT, GETTER } from "./tables.js";
import { kGetAcqParams, kGetMergeRate, OFFSET, SELECTOR, SETTER, TAPS, UINT32 } from "./tables.js";

/** A setter without a reply can be lost unnoticed, so one write is not enough to go by. */
const MOST_WRITES = 3;

/** One sample at the slowest rate of 25 a second. */
export const SAMPLE_MS = 40;

export const LONGEST_FILTER = 32;

/** PNI's least time for a sync read is that of its taps, and of about three samples more. */
const SPARE_SAMPLES = 4;

/** A delay in milliseconds, or 0 if the module holds nonsense. */
export function delayMs(seconds: unknown): number {
  return isWithin(seconds, 0, 3600) ? seconds * 1000 : 0;
}

export function tapCount(driver: Driver): number {
  const filter = driver.held.firTaps as Uint8Array | null;
  return filter ? filter[2]! : LONGEST_FILTER;
}

/** How long to wait for a reading, for which the filter may first have to fill. */
export function readingMs(driver: Driver): number {
  const held = driver.held;
  let taps = driver.setUpFor === SYNCING ? tapCount(driver) : LONGEST_FILTER;
  if (driver.setUpFor === POLLING && !held.flushFilter) taps = 0;
  const measuring = (taps + SPARE_SAMPLES) * (SAMPLE_MS + delayMs(held.acquireDelay));
  return measuring + driver.givenOptions.replyTimeout + driver.slackMs;
}

/** Allows for rounding: some units hold PNI's filters with another last byte. */
export function isSameFilter(one: Uint8Array, other: Uint8Array): boolean {
  const first = new DataView(one.buffer);
  const second = new DataView(other.buffer);
  let isSame = one.length === other.length;
  for (let at = 3; isSame && at < one.length; at += 8) {
    isSame = !(Math.abs(first.getFloat64(at) - second.getFloat64(at)) > 1e-9);
  }
  return isSame;
}

/** Reads a setting, and makes it hold what it should. */
export function settle(driver: Driver, name: string): Step {
  const held = driver.held;
  if (held[name] === null) return;
  const exchange = question(driver, name);
  // Sources disagree on Float64 in little-endian mode, and none gives declination's unit in mils.
  const format =
    exchange.settingRow[FORMAT] === TAPS
      ? !held.bigEndian && "bigEndian"
      : name === "declination" && held.milOutput && "milOutput";
  if (!format) return exchange;
  return [
    question(driver, format, +!held[format]),
    exchange,
    question(driver, format, held[format]!),
  ];
}

function question(driver: Driver, name: string, override?: WireValue): SettingExchange {
  const row = rowOf(name);
  const selector = row[SELECTOR];
  // Only what has never been answered can be missing, and no module goes without a byte order.
  const isCertain = name in driver.held || name === "bigEndian";
  return {
    frameId: row[GETTER],
    payload: row[FORMAT] === TAPS ? [FILTER_PARAMETER, selector] : selector ? [selector] : [],
    probeSends: isCertain && row[GETTER] !== kGetMergeRate ? undefined : 0,
    onReply: compare,
    settingName: name,
    settingRow: row,
    override,
    writeCount: 0,
    askedAt: driver.timeNow(),
  };
}

/** Notes what the reply holds, and writes what should differ. */
function compare(reply: Uint8Array | undefined, driver: Driver, exchange: SettingExchange): Step {
  const { held, own } = driver;
  const name = exchange.settingName;
  const isAcquisition = exchange.settingRow[GETTER] === kGetAcqParams;
  const names = isAcquisition ? ACQUISITION.split(",") : [name];
  if (!reply) {
    if (name in held) throw failure("TIMEOUT");
    for (const field of names) held[field] = null;
    return;
  }
  if (driver.slackMs && !driver.calls[0]!.failedTries) {
    driver.slackMs = Math.min(driver.slackMs, 1.2 * Math.abs(driver.timeNow() - exchange.askedAt));
  }
  const view = new DataView(reply.buffer);
  const littleEndian = !held.bigEndian;
  let changed: Uint8Array | undefined;
  for (const field of names) {
    const row = isAcquisition ? rowOf(field) : exchange.settingRow;
    const format = row[FORMAT];
    const at = row[OFFSET];
    const type = format === FLOAT32 ? "Float32" : format === UINT32 ? "Uint32" : "Uint8";
    requireSound(
      at + (format === TAPS ? 1 + 8 * reply[at]! : format < UINT32 ? 1 : 4) <= reply.length,
    );
    const value = (held[field] = format === TAPS ? reply : view[`get${type}`](at, littleEndian));
    const wanted = [exchange.override, driver.loan[field], own[field]].find(
      (one) => one !== undefined,
    );
    if (wanted === undefined) continue;
    if (own[field] === undefined) own[field] = value;
    if (typeof wanted === "number") {
      const before = reply.join();
      view[`set${type}`](at, wanted, littleEndian);
      if (reply.join() !== before) changed = reply;
    } else if (!isSameFilter(reply, wanted)) {
      (changed = wanted)[1] = row[SELECTOR];
    }
  }
  if (!changed) return;
  if (exchange.writeCount++ === MOST_WRITES) throw failure("NOT_APPLIED");
  exchange.probeSends = exchange.frameId === kGetMergeRate ? 0 : undefined;
  return [{ frameId: exchange.settingRow[SETTER], payload: changed }, exchange];
}
