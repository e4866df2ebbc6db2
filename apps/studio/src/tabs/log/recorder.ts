import { describeModule, isTcmError } from "@tcm-compass/core";
import type { AnyComponent, Compass, Reading } from "@tcm-compass/core";
import { LogWriter } from "@tcm-compass/formats";
import { recording } from "../../state/recording.js";
import { attempt, messageOf, toast } from "../../state/toast.js";
import { streamTrusted } from "../../state/use-readings.js";
import { appendChunk, type StoredLog } from "./store.js";

/** The most that a crash can lose, in milliseconds. */
const FLUSH_EVERY = 1000;

/** Records until it is stopped, the module is disconnected or the store fails. */
export async function startRecording(
  compass: Compass,
  components: AnyComponent[],
  rate: number,
): Promise<void> {
  const onClockStep = (text: string): void => void (toast.value = { tone: "warn", text });
  const writer = new LogWriter({ format: "jsonl", components, onClockStep });
  const controller = new AbortController();
  const log: StoredLog = { id: Date.now(), components, rows: 0, seconds: 0, finished: false };
  let chunks = 0;
  let pending = "";
  let firstRowAt: number | undefined;
  let flushedAt = -Infinity;
  let written = Promise.resolve();
  let failure: unknown;

  function flush(): void {
    const [totals, index, text] = [{ ...log }, ++chunks, pending];
    pending = "";
    flushedAt = performance.now();
    written = written.then(async () => {
      if (failure) return;
      await appendChunk(totals, index, text).catch((error: unknown) => {
        failure = error;
        controller.abort();
      });
    });
  }
  function flushIfDue(): void {
    if (pending && performance.now() - flushedAt >= FLUSH_EVERY / 2) flush();
  }
  function add(reading: Reading<AnyComponent>, afterGap: boolean, otherUnit: boolean): void {
    if (afterGap) writer.markGap();
    if (otherUnit) writer.markOtherUnit(describeModule(compass.info));
    pending += writer.row(reading, compass);
    log.rows++;
    // Not by the readings' times, which jump when the clock is set.
    firstRowAt ??= performance.now();
    log.seconds = (performance.now() - firstRowAt) / 1000;
    // A background tab slows the timer, but not the readings.
    flushIfDue();
  }
  async function record(): Promise<void> {
    const options = { components, rate, signal: controller.signal };
    const timer = setInterval(flushIfDue, FLUSH_EVERY / 2);
    try {
      await streamTrusted(compass, options, add).catch((error: unknown) => {
        if (!isTcmError(error, "UNSUPPORTED")) throw error;
        return streamTrusted(compass, { ...options, mode: "poll" }, add);
      });
    } finally {
      clearInterval(timer);
      log.finished = true;
      flush();
      await written;
      recording.value = undefined;
    }
    if (!failure) return;
    const full = (failure as Error).name === "QuotaExceededError";
    const reason = full
      ? "The browser has no more room. What it stored is kept: export and delete old logs."
      : messageOf(failure);
    throw new Error(`The log stopped. ${reason}`);
  }

  await appendChunk({ ...log }, 0, writer.header);
  // Asks the browser not to clear the logs when the disk runs low.
  void navigator.storage?.persist();
  const done = attempt(record);
  recording.value = { id: log.id, stop: () => (controller.abort(), done) };
}
