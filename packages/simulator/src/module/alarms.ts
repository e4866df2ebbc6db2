import type { Clock } from "@tcm-compass/core";

/** A timer that can be set again and again. */
export interface Alarm {
  /** When it rings, if it is set. */
  readonly at: number | undefined;
  set(at: number): void;
  clear(): void;
}

interface Entry extends Alarm {
  at: number | undefined;
  timer?: unknown;
  ring: () => void;
}

/**
 * The module's timers. They are on the clock only while a host listens, so that a module left
 * streaming costs nothing and keeps no process alive.
 */
export class Alarms {
  #entries: Entry[] = [];
  #running = false;

  constructor(private readonly clock: Clock) {}

  create(callback: (due: number) => void): Alarm {
    const entry: Entry = {
      at: undefined,
      ring: (): void => {
        const due = entry.at!;
        entry.at = entry.timer = undefined;
        callback(due);
      },
      set: (at: number): void => this.#move(entry, at),
      clear: (): void => this.#move(entry, undefined),
    };
    this.#entries.push(entry);
    return entry;
  }

  run(running: boolean): void {
    this.catchUp();
    this.#running = running;
    for (const entry of this.#entries) this.#move(entry, entry.at);
  }

  /** Rings, once each, those that fell due while nobody listened. */
  catchUp(): void {
    if (this.#running) return;
    for (const entry of this.#entries) {
      if (entry.at !== undefined && entry.at <= this.clock.now()) entry.ring();
    }
  }

  #move(entry: Entry, at: number | undefined): void {
    if (entry.timer !== undefined) this.clock.clearTimeout(entry.timer);
    entry.at = at;
    entry.timer =
      at !== undefined && this.#running
        ? this.clock.setTimeout(entry.ring, Math.max(0, at - this.clock.now()))
        : undefined;
  }
}
