import { firCoefficients, type Clock, type Message } from "@tcm-compass/core";
import type { SensorSample } from "@tcm-compass/magnetics";
import type { Faults, Quirks } from "../switches/index.js";
import { Alarms } from "./alarms.js";
import { speak } from "./dialect.js";
import { factoryMemory, type Memory } from "./memory.js";
import type { Sensors } from "./sensors.js";

export interface Transmitter {
  send(bytes: Uint8Array): void;
  cutOff(): void;
  readonly freeAt: number;
}

export interface BoardParts {
  clock: Clock;
  quirks: Quirks;
  faults: Faults;
  sensors: Sensors;
  temperature: number;
  flash: Memory;
  onSave: ((memory: Memory) => void) | undefined;
}

const STANDARD_FILTERS = new Map([0, 4, 8, 16, 32].map((n) => [n, firCoefficients(n)]));

/** The count for one of PNI's filters, or else the coefficients. */
export function nameFilter(taps: readonly number[]): Memory["settings"]["firTaps"] {
  const standard = STANDARD_FILTERS.get(taps.length)?.every((tap, i) => tap === taps[i]);
  return standard ? (taps.length as 0) : taps;
}

/** The hardware that each part of the firmware works with. */
export class Board {
  readonly clock: Clock;
  readonly quirks: Quirks;
  readonly alarms: Alarms;
  /** Wired up once the line exists. */
  transmitter!: Transmitter;
  /** The working state, and what power-on fills it from. */
  ram: Memory;
  flash: Memory;
  saveCount = 0;

  constructor(readonly parts: BoardParts) {
    this.clock = parts.clock;
    this.quirks = parts.quirks;
    this.alarms = new Alarms(parts.clock);
    this.flash = parts.flash;
    this.ram = structuredClone(parts.flash);
  }

  get taps(): readonly number[] {
    const { firTaps } = this.ram.settings;
    return typeof firTaps === "number" ? STANDARD_FILTERS.get(firTaps)! : firTaps;
  }

  /** Milliseconds between the sensors' own samples. */
  get samplePeriod(): number {
    const paused = this.ram.streaming || this.quirks.delaysPolledSamples;
    return 1000 / this.quirks.sampleRate + (paused ? 1000 * this.ram.settings.acquireDelay : 0);
  }

  /** The filter's output now, before any user calibration. */
  sample(): SensorSample {
    this.parts.sensors.catchUp(this.clock.now(), this.samplePeriod);
    return this.parts.sensors.filtered(this.taps);
  }

  encode(message: Message): Uint8Array {
    return speak(message, this.ram.settings.bigEndian, this.quirks);
  }

  send(message: Message): void {
    this.transmitter.send(this.encode(message));
  }

  /** Writes the working state to non-volatile memory, and tells whether that worked. */
  save(): boolean {
    const { quirks } = this;
    if (this.parts.faults.failedSave) return false;
    const factory = factoryMemory();
    const stored = structuredClone(this.ram);
    if (!quirks.savesStreaming) {
      stored.components = factory.components;
      stored.streaming = false;
    }
    if (!quirks.savesSyncMode) stored.sync = false;
    if (quirks.forgetsTaps) stored.settings.firTaps = factory.settings.firTaps;
    try {
      this.parts.onSave?.(structuredClone(stored));
    } catch {
      return false;
    }
    this.flash = stored;
    this.saveCount++;
    return true;
  }
}
