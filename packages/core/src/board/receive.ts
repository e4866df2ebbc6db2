/** Where each datagram goes. This runs inside the framer, so the rest is left to timers. */
import type { FrameBuffer } from "../protocol/datagram.js";
import { hearOwner } from "./owner.js";
import { send, wait } from "./queue.js";
import { valuesAt } from "./read.js";
import { CALIBRATING, HANDED_BACK, STREAMING, UNPREPARED, type Driver } from "./state.js";
import { kGetDataResp, kGetModInfoResp, kStopContinuousMode, OFFSET, SELECTOR } from "./tables.js";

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
  const stream = driver.stream;
  if (driver.setUpFor !== STREAMING || id !== kGetDataResp || !stream)
    return route(driver, id, buffer, from, to);
  const values = valuesAt(driver, buffer, from, to);
  if (!values || Object.keys(values).join() !== driver.trustedKeys) return restartStream(driver);
  if (stream.undelivered >= MOST_UNDELIVERED) return restartStream(driver, true);
  values.time = driver.timeNow();
  stream.isFlowing = true;
  stream.undelivered++;
  driver.startTimer(stream.deliver, 0, values);
  if (driver.exchange) wait(driver, 0);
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
  const row = driver.awaitedId && driver.exchange!.settingRow;
  if (
    id === driver.awaitedId &&
    !(row && row[SELECTOR] && row[SELECTOR] !== payload[row[OFFSET] - 1])
  ) {
    driver.reply = payload;
  } else if (id === kGetDataResp) {
    if (driver.ownerStreams === undefined) return hearOwner(driver, payload);
    if (driver.setUpFor === HANDED_BACK) return;
    // The module has restarted, or has missed a kStopContinuousMode.
    driver.setUpFor = UNPREPARED;
    return send(driver, kStopContinuousMode);
  } else if (!(id === kGetModInfoResp && driver.awaitedId && driver.exchange!.probeSends! % 2)) {
    return;
  }
  driver.awaitedId = undefined;
  wait(driver, 0);
}
