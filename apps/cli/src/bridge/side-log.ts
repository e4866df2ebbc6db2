import { isTcmError, tcmError } from "@tcm-compass/core";
import type { FamilyReading, NorthReference } from "@tcm-compass/formats";
import { openLog, type OpenLog, type OpenLogOptions } from "../log/open-log.js";
import { note } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";

const RETRY_MS = 10_000;
/** Rows kept while the disk is slow: over half a minute at the top rate. */
const BACKLOG = 1024;

interface Row {
  reading: FamilyReading;
  reference: NorthReference;
  afterGap: boolean;
  otherUnit?: string;
}

/** A full or missing disk may come back. A file with another header never becomes ours. */
function isWorthRetrying(error: Error): boolean {
  return (error.cause as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
}

/** A log beside the headings. They never wait for it, and its failure does not stop them. */
export class SideLog {
  readonly #queue: Row[] = [];
  #tell = throttledWarn();
  #log?: OpenLog;
  #writing?: Promise<void>;
  #failure?: Error;
  #retryAt = 0;
  #gap = false;
  #otherUnit?: string;
  /** A change of module whose row could not be written. */
  #unmarkedUnit?: string;
  #lostRows = 0;

  private constructor(
    private readonly path: string,
    private readonly options: OpenLogOptions,
  ) {}

  /** Throws only for wrong usage. */
  static async open(path: string, options: OpenLogOptions): Promise<SideLog> {
    const side = new SideLog(path, options);
    try {
      side.#log = await openLog(path, options);
      note(`${side.#log.continued ? "Continuing" : "Logging to"} ${path}.`);
    } catch (error) {
      if (isTcmError(error, "INVALID_VALUE")) throw error;
      await side.#fail(error as Error);
    }
    return side;
  }

  /** Says that readings were lost before the next one, and names any other module that it is from. */
  markGap(otherUnit?: string): void {
    this.#gap = true;
    this.#otherUnit = otherUnit ?? this.#otherUnit;
  }

  add(reading: FamilyReading, { north, appliedDeclination }: NorthReference): void {
    if (this.#queue.length >= BACKLOG) {
      this.#tell(`The disk is too slow for ${this.path}, so rows are lost.`);
      this.#lostRows++;
      return this.markGap();
    }
    const reference = { north, appliedDeclination };
    this.#queue.push({ reading, reference, afterGap: this.#gap, otherUnit: this.#otherUnit });
    this.#gap = false;
    this.#otherUnit = undefined;
    this.#writing ??= this.#drain();
  }

  async close(): Promise<void> {
    await this.#writing;
    await this.#log?.close().catch((error: Error) => (this.#failure = error));
  }

  /** Throws if the log has ever failed or lost a row. */
  assertWhole(): void {
    if (!this.#lostRows && !this.#failure) return;
    const cause = this.#failure?.message ?? `The disk was too slow for ${this.path}.`;
    throw tcmError("BAD_FILE", `${cause} Readings not logged: ${this.#lostRows}.`, this.#failure);
  }

  async #drain(): Promise<void> {
    for (let row; (row = this.#queue.shift());) await this.#write(row);
    this.#writing = undefined;
  }

  async #write({ reading, reference, afterGap, otherUnit }: Row): Promise<void> {
    this.#unmarkedUnit = otherUnit ?? this.#unmarkedUnit;
    const resuming = !this.#log;
    if (resuming && performance.now() < this.#retryAt) return void this.#lostRows++;
    try {
      this.#log ??= await openLog(this.path, this.options);
      if (afterGap || this.#unmarkedUnit) this.#log.markGap(this.#unmarkedUnit);
      await this.#log.write(reading, reference);
      this.#unmarkedUnit = undefined;
      if (resuming) this.#announceRecovery();
    } catch (error) {
      this.#lostRows++;
      await this.#fail(error as Error);
    }
  }

  #announceRecovery(): void {
    note(`The log ${this.path} is being written again.`);
    // The next failure is told at once.
    this.#tell = throttledWarn();
  }

  async #fail(error: Error): Promise<void> {
    const retry = isWorthRetrying(error);
    const next = retry ? `is tried again every ${RETRY_MS / 1000} s` : "ends here";
    this.#tell(`${error.message} The headings go on, and the log ${next}.`);
    this.#failure = error;
    this.#retryAt = retry ? performance.now() + RETRY_MS : Infinity;
    await this.#log?.close().catch(() => {});
    this.#log = undefined;
  }
}
