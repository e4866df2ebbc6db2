import { closeSync, existsSync, fdatasync, fstatSync, openSync } from "node:fs";
import { renameSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import { tcmError } from "@tcm-compass/core";
import { fileError } from "../process/files.js";
import { prepareLog } from "./prepare.js";

/** How often rows are forced onto the disk, which bounds what a power cut loses. */
const SYNC_MS = 1000;

export interface Rotation {
  /** Bytes. */
  rotateSize?: number;
  /** Milliseconds. The periods count from 1970, so a day ends at midnight UTC. */
  rotateEvery?: number;
}

/** `heading.csv` becomes `heading-20260131T235959.900Z.csv`, or the next such name that is free. */
function archiveName(path: string, time: number): string {
  const { dir, name, ext } = parse(path);
  for (let at = time; ; at++) {
    const stamp = new Date(at).toISOString().replace(/[-:]/g, "");
    const archive = join(dir, `${name}-${stamp}${ext}`);
    if (!existsSync(archive)) return archive;
  }
}

/**
 * A log on disk, which only ever ends in a whole row. Rows go to the system at once, so a killed
 * process loses none. `prepareLog` must have passed the path.
 */
export class LogFile {
  #descriptor?: number;
  #size = 0;
  #unsynced = false;
  #syncing?: Promise<void>;
  #syncFailure?: unknown;
  readonly #timer = setInterval(() => void this.#sync(), SYNC_MS).unref();

  constructor(
    private readonly path: string,
    private readonly header: string,
    private readonly rotation: Rotation,
    /** The time of the last row in the file. */
    private lastTime?: number,
  ) {}

  async write(row: string, time: number): Promise<void> {
    if (this.#wasTakenAway()) {
      await this.#release();
      this.lastTime = await prepareLog(this.path, this.header);
    }
    try {
      if (this.#syncFailure) throw this.#syncFailure;
      this.#open();
      if (this.#isFull(row, time)) {
        await this.#release();
        renameSync(this.path, archiveName(this.path, this.lastTime!));
        this.#open();
      }
      this.#append(this.#size ? row : this.header + row);
      this.lastTime = time;
    } catch (cause) {
      throw fileError("write", this.path, cause);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#release();
    if (this.#syncFailure) throw fileError("write", this.path, this.#syncFailure);
  }

  #open(): void {
    this.#descriptor ??= openSync(this.path, "a");
    this.#size = fstatSync(this.#descriptor).size;
  }

  /** Whether the file was moved, deleted or emptied, as logrotate does. */
  #wasTakenAway(): boolean {
    if (this.#descriptor === undefined) return false;
    const now = statSync(this.path, { throwIfNoEntry: false });
    if (now?.ino !== fstatSync(this.#descriptor).ino || now.size < this.#size) return true;
    if (now.size === this.#size) return false;
    throw tcmError("BAD_FILE", `${this.path}: Another program is writing to it too.`);
  }

  #isFull(row: string, time: number): boolean {
    const { rotateSize = Infinity, rotateEvery = Infinity } = this.rotation;
    if (this.lastTime === undefined) return false;
    const period = (at: number): number => Math.floor(at / rotateEvery);
    return this.#size + row.length > rotateSize || period(time) !== period(this.lastTime);
  }

  /** The text is ASCII, so its length is its size. */
  #append(text: string): void {
    try {
      writeFileSync(this.#descriptor!, text);
    } catch (cause) {
      // A full disk may have taken half of the row. Windows cannot cut through an appending descriptor.
      truncateSync(this.path, this.#size);
      throw cause;
    }
    this.#size += text.length;
    this.#unsynced = true;
  }

  /** In the background, since a memory card can take seconds. */
  #sync(): Promise<void> | undefined {
    if (this.#syncing || !this.#unsynced) return this.#syncing;
    this.#unsynced = false;
    return (this.#syncing = promisify(fdatasync)(this.#descriptor!)
      .catch((cause: unknown) => void (this.#syncFailure = cause))
      .finally(() => (this.#syncing = undefined)));
  }

  async #release(): Promise<void> {
    while (this.#syncing || this.#unsynced) await this.#sync();
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
