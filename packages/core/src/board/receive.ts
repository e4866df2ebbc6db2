/** Where each datagram goes. This runs inside the framer, so the rest is left to timers. */
import type { FrameBuffer } from "../protocol/datagram.js";
import { isAmong } from "./lookup.js";
import { hearOwner } from "./owner.js";
import { GAP_MS, send, wait } from "./queue.js";
import { valuesAt } from "./read.js";
import { CALIBRATING, HANDED_BACK, STREAMING, UNPREPARED, type Driver } from "./state.js";
import {
  DEFERRING_STREAM_CHANGES,
  kGetDataResp,
  kGetModInfoResp,
  kStopContinuousMode,
  OFFSET,
  SELECTOR,
} from "./tables.js";

/** Each reading that waits for the listener holds memory. */
const MOST_UNDELIVERED = 24;

/** Takes a datagram whose payload lies from `from` to `to`. It is kept short for streamed readings. */
export function receive(
  driver: Driver,
  id: number,
  buffer: FrameBuffer,
  from: number,
  to: number,
): void {
  const stream = driver.stream!;
  if (driver.setUpFor !== STREAMING || id !== kGetDataResp)
    return route(driver, id, buffer, from, to);
  const values = valuesAt(driver, buffer, from, to);
  if (!values || Object.keys(values).join() !== driver.trustedKeys) return restartStream(driver);
  if (stream.undelivered >= MOST_UNDELIVERED) return restartStream(driver, true);
  // One that has been held up would be stamped as new, and so would those behind it.
  if ((values.time = driver.timeNow()) > driver.deadline) return restartStream(driver);
  driver.deadline = values.time + stream.longestGap;
  stream.isFlowing = true;
  stream.undelivered++;
  // The listener's timer is set last, or Espruino would lose what it throws in the other's `try`.
  if (driver.exchange) wait(driver, 0);
  driver.startTimer(stream.deliver, 0, values);
}

/** After an overflow, what is queued is old and would be stamped as new. Starting afresh drops it. */
export function restartStream(driver: Driver, hasOverflowed?: boolean): void {
  if (hasOverflowed) driver.overflowCount++;
  if (driver.setUpFor !== STREAMING) return;
  driver.setUpFor = UNPREPARED;
  wait(driver, 0);
}

function route(driver: Driver, id: number, buffer: FrameBuffer, from: number, to: number): void {
  if (driver.setUpFor === CALIBRATING) return driver.calibration!.hearFrame(id, buffer, from, to);
  // The spare bytes are for `decodeReading`, which checks lengths afterwards.
  const payload = new Uint8Array(buffer.bytes.subarray(from, to + 4)).subarray(0, to - from);
  // Whether a probe's kGetModInfo is out. It may have only just left.
  const isProbing = driver.awaitedId && driver.exchange!.probeSends! % 2;
  const row = driver.awaitedId && driver.exchange!.settingRow;
  if (
    id === driver.awaitedId &&
    !(row && row[SELECTOR] && row[SELECTOR] !== payload[row[OFFSET] - 1])
  ) {
    // The timer is then about to end the wait.
    if (id === kGetDataResp && driver.timeNow() > driver.deadline) return;
    driver.reply = payload;
  } else if (id === kGetDataResp) {
    if (driver.ownerStreams === undefined) return hearOwner(driver, payload);
    if (driver.setUpFor === HANDED_BACK || isAmong(driver, DEFERRING_STREAM_CHANGES)) return;
    // The module has restarted, or has missed a kStopContinuousMode. A call sends its own.
    driver.setUpFor = UNPREPARED;
    if (!driver.calls.length) send(driver, kStopContinuousMode);
    return;
  } else if (id !== kGetModInfoResp || !isProbing) {
    return;
  }
  driver.awaitedId = undefined;
  wait(driver, isProbing ? GAP_MS : 0);
}
