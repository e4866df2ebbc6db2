/** Single readings, polled or in sync mode. */
import type { FrameBuffer } from "../protocol/datagram.js";
import { decodeReading } from "../protocol/reading.js";
import { ANGLES, DEGREES_PER_MIL } from "../tables/angles.js";
import type { AnyComponent, AnyComponentValues } from "../tables/components.js";
import { requireSound, requireSupported } from "./checks.js";
import { nudge } from "./greeting.js";
import { isAmong } from "./lookup.js";
import { idsIn, LONGEST_LISTEN, ownPeriod } from "./owner.js";
import { poll } from "./poll-flag.js";
import { idsOf, prepare } from "./prepare.js";
import { tapCount } from "./registers.js";
import { POLLING, SYNCING, UNPREPARED, type Driver, type Step } from "./state.js";
import { kGetDataResp, kSetSyncMode, kSyncRead, WITH_SYNC_MODE } from "./tables.js";

const SYNC_ON = 100;

type Values = Partial<AnyComponentValues> & { time?: number };

/** The values in degrees. Gives nothing if they are not sound. */
export function valuesAt(
  driver: Driver,
  buffer: FrameBuffer,
  from: number,
  to: number,
): Values | undefined {
  const values = decodeReading(buffer.view, buffer.bytes, from, to, !driver.held.bigEndian);
  if (!values) return;
  if (driver.held.milOutput)
    for (const angle of ANGLES) if (angle in values) values[angle]! *= DEGREES_PER_MIL;
  const heading = values.heading;
  if ((heading! > -0.01 && heading! < 360.01) || heading === undefined) return values;
}

export function read(driver: Driver, components: readonly AnyComponent[]): Step {
  if (driver.setUpFor === POLLING && driver.selected === "" + components)
    return poll(driver, takeReading);
  idsOf(driver, components);
  return [prepare(driver, components), () => poll(driver, takeReading)];
}

/** Makes a reading the call's result, if it is in our order or there is other ground to trust it. */
function takeReading(payload: Uint8Array, driver: Driver): void {
  const values = valuesAt(
    driver,
    { bytes: payload, view: new DataView(payload.buffer) },
    0,
    payload.length,
  );
  requireSound(values);
  const strayed = Object.keys(values).join() !== driver.trustedKeys;
  const isSync = driver.setUpFor === SYNCING;
  // A module that keeps to no list can still be read straight after its settings.
  const anyOrderWillDo = isSync || (driver.strayed && !driver.ownerStreams);
  driver.strayed = strayed && !isSync;
  if (!isSync) driver.setUpFor = strayed ? UNPREPARED : POLLING;
  if (strayed)
    requireSound(anyOrderWillDo && driver.selected!.split(",").every((name) => name in values));
  values.time = driver.timeNow();
  driver.callResult = values;
}

export function requireSyncMode(driver: Driver): void {
  requireSupported(isAmong(driver, WITH_SYNC_MODE));
}

export function syncRead(driver: Driver, components: readonly AnyComponent[]): Step {
  // The reply may ignore the list. A restart still shows: as silence, or as the owner's stream,
  // since a reading that no one asked for ends `SYNCING`.
  const requireSyncing = (): void => requireSound(driver.setUpFor === SYNCING);
  const noteTime = (): void => void (driver.lastSyncReadAt = driver.timeNow());
  function onReply(reply?: Uint8Array): Step {
    requireSyncing();
    takeReading(reply!, driver);
    const mayBeStream =
      (driver.ownerStreams || driver.streamInDoubt) &&
      idsIn(reply!).join() === driver.ownersIds!.join();
    return (
      mayBeStream && [{ waitMs: Math.min(3 * ownPeriod(driver), LONGEST_LISTEN) }, requireSyncing]
    );
  }

  if (driver.setUpFor === SYNCING && driver.selected === "" + components) {
    // PNI's least time between reads, and a little for the jitter of the line.
    const least = 110 + 30 * tapCount(driver);
    const waitMs = Math.min(least, driver.lastSyncReadAt! + least - driver.timeNow());
    return [waitMs > 0 && { waitMs }, noteTime, nudge, { frameId: kSyncRead, onReply }];
  }
  idsOf(driver, components);
  requireSyncMode(driver);
  return [
    prepare(driver, components),
    requireSyncMode,
    "firTaps",
    () => {
      driver.setUpFor = SYNCING;
      driver.needsNudge = true;
    },
    // Entering sync mode yields a first reading.
    { frameId: kSetSyncMode, payload: [SYNC_ON], replyId: kGetDataResp, onReply },
    noteTime,
  ];
}
