import { ALL_FRAMES, encode, type AnyFrameName, type Clock } from "@tcm-compass/core";
import { applyCorrection } from "@tcm-compass/magnetics";
import type { Correction, SensorSample } from "@tcm-compass/magnetics";
import type { Line } from "../line/line.js";
import type { Faults, Quirks } from "../switches/index.js";
import { Ahrs } from "./ahrs.js";
import { Alarms } from "./alarms.js";
import { filterOn, tapsOf } from "./filter.js";
import { factoryState, memoryOf, type AnyMemory, type State } from "./memory.js";
import type { Sensors } from "./sensors.js";
import type { Variant } from "./variant.js";
import { pack, unpack, type NumberFormat } from "./wire.js";

export interface BoardParts {
  clock: Clock;
  variant: Variant;
  faults: Required<Faults>;
  sensors: Sensors;
  temperature: number;
  flash: State;
  ram: State;
  onSave: (memory: AnyMemory) => void;
}

/** The hardware that each part of the firmware works with. */
export class Board {
  readonly clock: Clock;
  readonly variant: Variant;
  readonly quirks: Required<Quirks>;
  readonly alarms: Alarms;
  readonly ahrs: Ahrs;
  /** Wired up once the line exists. */
  transmitter!: Pick<Line, "send" | "cutOff" | "freeAt">;
  /** The working state, and what power-on fills it from. */
  ram: State;
  flash: State;
  saveCount = 0;
  /** Under the quirk `defersStreamChanges`: whether to stream from the next waking on. */
  deferredStreaming?: boolean;
  readonly saveWatchers = new Set<() => void>();

  constructor(readonly parts: BoardParts) {
    const { clock, variant, sensors } = parts;
    this.clock = clock;
    this.variant = variant;
    this.quirks = variant.quirks;
    this.alarms = new Alarms(clock);
    this.flash = parts.flash;
    this.ram = parts.ram;
    this.ahrs = new Ahrs({
      clock,
      active: () => this.inAhrsMode,
      settings: () => this.ram.settings,
      sample: (time) => this.corrected(sensors.world.sense(time)),
      integrated: (time) => sensors.world.orientation(time),
    });
    this.ahrs.reset();
  }

  get inAhrsMode(): boolean {
    return (
      this.ram.settings.functionalMode === "ahrs" && "functionalMode" in this.variant.row.settings
    );
  }

  /** The taps in force on each of the six axes. AHRS mode has none. */
  get #filters(): (readonly number[])[] {
    const { inAhrsMode, ram } = this;
    return this.variant.filterAxes.map((axis) => tapsOf(inAhrsMode ? 0 : filterOn(ram, axis)));
  }

  /** The length of the longest filter in force. */
  get tapCount(): number {
    return Math.max(...this.#filters.map((taps) => taps.length));
  }

  /** Milliseconds between the sensors' own samples. */
  get samplePeriod(): number {
    const paused = this.ram.streaming || this.quirks.delaysPolledSamples;
    return 1000 / this.quirks.sampleRate + (paused ? 1000 * this.ram.settings.acquireDelay : 0);
  }

  /** The user's coefficients in the selected sets. */
  get coefficients(): { mag?: Correction; accel?: Correction } {
    const { magSets, accelSets, settings } = this.ram;
    return { mag: magSets[settings.magCoeffSet], accel: accelSets[settings.accelCoeffSet] };
  }

  /** Brings the samples and the sensor fusion up to the present time. */
  catchUp(): void {
    this.parts.sensors.catchUp(this.clock.now(), this.samplePeriod);
    this.ahrs.catchUp();
  }

  /** The filter's output now, before any user calibration. */
  sample(): SensorSample {
    this.catchUp();
    return this.parts.sensors.filtered(this.#filters);
  }

  corrected({ field, gravity }: SensorSample): SensorSample {
    const { mag, accel } = this.coefficients;
    return {
      field: mag ? applyCorrection(mag, field) : field,
      gravity: accel ? applyCorrection(accel, gravity) : gravity,
    };
  }

  pack(format: NumberFormat, value: number): number[] {
    return pack(format, value, this.ram.settings.bigEndian);
  }

  unpack(format: NumberFormat, bytes: Uint8Array): number {
    return unpack(format, bytes, this.ram.settings.bigEndian);
  }

  datagram(frame: AnyFrameName, payload: readonly number[]): Uint8Array {
    return encode({ frame: "unknown", id: ALL_FRAMES[frame].id, payload: new Uint8Array(payload) });
  }

  send(frame: AnyFrameName, payload: readonly number[] = []): void {
    this.transmitter.send(this.datagram(frame, payload));
  }

  /** Writes the working state to non-volatile memory, and tells whether that worked. */
  save(): boolean {
    const { quirks } = this;
    for (const watcher of this.saveWatchers) watcher();
    if (this.parts.faults.failedSave) return false;
    const factory = factoryState(this.variant);
    const stored = structuredClone(this.ram);
    stored.streaming = this.deferredStreaming ?? stored.streaming;
    if (!quirks.savesStreaming) {
      stored.componentIds = factory.componentIds;
      stored.streaming = false;
    }
    if (!quirks.savesSyncMode) stored.sync = false;
    if (quirks.forgetsTaps) {
      stored.settings.firTaps = factory.settings.firTaps;
      stored.otherFilters = factory.otherFilters;
    }
    try {
      this.parts.onSave(memoryOf(stored, this.variant.model));
    } catch {
      return false;
    }
    this.flash = stored;
    this.saveCount++;
    return true;
  }
}
