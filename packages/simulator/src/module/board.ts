import type { Clock, Message, SettingName } from "@tcm-compass/core";
import type { SensorSample } from "@tcm-compass/magnetics";
import type { Faults, Quirks } from "../switches/index.js";
import { Alarms } from "./alarms.js";
import { componentName, type ExtraComponents } from "./components.js";
import { speak } from "./dialect.js";
import { tapsOf } from "./filter.js";
import { factoryState, memoryOf, type Memory, type State } from "./memory.js";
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
  flash: State;
  ram: State;
  extraComponents: ExtraComponents;
  silentSettings: readonly SettingName[];
  onSave: ((memory: Memory) => void) | undefined;
}

/** The hardware that each part of the firmware works with. */
export class Board {
  readonly clock: Clock;
  readonly quirks: Quirks;
  readonly alarms: Alarms;
  /** Wired up once the line exists. */
  transmitter!: Transmitter;
  /** The working state, and what power-on fills it from. */
  ram: State;
  flash: State;
  saveCount = 0;
  readonly saveWatchers = new Set<() => void>();

  constructor(readonly parts: BoardParts) {
    this.clock = parts.clock;
    this.quirks = parts.quirks;
    this.alarms = new Alarms(parts.clock);
    this.flash = parts.flash;
    this.ram = parts.ram;
  }

  get taps(): readonly number[] {
    return tapsOf(this.ram.settings.firTaps);
  }

  hasSetting(name: SettingName): boolean {
    return !this.parts.silentSettings.includes(name);
  }

  hasComponent(id: number): boolean {
    return componentName(id) !== undefined || id in this.parts.extraComponents;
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
    for (const watcher of this.saveWatchers) watcher();
    if (this.parts.faults.failedSave) return false;
    const factory = factoryState();
    const stored = structuredClone(this.ram);
    if (!quirks.savesStreaming) {
      stored.componentIds = factory.componentIds;
      stored.streaming = false;
    }
    if (!quirks.savesSyncMode) stored.sync = false;
    if (quirks.forgetsTaps) stored.settings.firTaps = factory.settings.firTaps;
    try {
      this.parts.onSave?.(memoryOf(stored));
    } catch {
      return false;
    }
    this.flash = stored;
    this.saveCount++;
    return true;
  }
}
