import { unsupported } from "../../protocol/checks.js";
import { filterApplies } from "../../protocol/filter-rules.js";
import type { ModelSpec } from "../../tables/model-spec.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import type { AnySettingName } from "../../tables/settings.js";
import { swapByteOrder, type Contents } from "./contents.js";
import { registerOf, type Register } from "./registers.js";
import { decodeSetting, type SettingValue } from "./setting-values.js";

/** One sample at the slowest rate of 25 a second. */
const SAMPLE_MS = 40;
const LONGEST_FILTER = 32;

function sortedLetters(text: string): string {
  return text.split("").sort().join("");
}

/** What a module has said of itself: its model, byte order and units, and its registers as last read. */
export class ModuleFacts {
  /** Absent until the module has been greeted and asked what it is. */
  model?: ModelName;
  type = "";
  revision = "";
  serialNumber?: number;
  bigEndian = true;
  mils = false;
  /** Whether the filter has given a reading since it was last emptied. */
  filterIsFull = false;

  /** All that tells this unit from another. */
  private unit?: string;
  /** Null for a register that this firmware is silent about. */
  private registers: { [R in Register]?: Contents | null } = {};

  /** The model, or what stands in for one until it is known. */
  assumedModel(): ModelName {
    return this.model ?? "unknown";
  }

  row(): ModelSpec {
    return MODELS[this.assumedModel()];
  }

  noteName(type: string, revision: string): void {
    // A little-endian module may send each half backwards, so only other letters are another module.
    if (sortedLetters(type + revision) !== sortedLetters(this.type + this.revision)) {
      this.model = this.serialNumber = undefined;
      this.registers = {};
    }
    this.type = type;
    this.revision = revision;
  }

  /** Completes the identity. Gives whether it is another unit's than last time. */
  noteModel(model: ModelName): boolean {
    const before = this.unit;
    this.unit = sortedLetters(this.type + this.revision) + this.serialNumber;
    this.model = model;
    return !!before && before !== this.unit;
  }

  /** `contents` is absent if the firmware is silent about the register. */
  noteRegister(register: Register, contents: Contents | undefined): void {
    this.registers[register] = contents ?? null;
    if (register === "bigEndian") this.bigEndian = !!this.lastValue(register);
    if (register === "milOutput") this.mils = !!this.lastValue(register);
  }

  /** Whether the model has a register, and the firmware has not proved silent about it. */
  has(register: Register): boolean {
    if (this.registers[register] === null) return false;
    if (register === "acquisition" || register === "accelFirTaps") return true;
    // What gives a reading its meaning is asked of every module, whatever its manual says.
    return register === "milOutput" || !!this.row().settings[register];
  }

  hasSetting(name: AnySettingName): boolean {
    return !!this.row().settings[name] && this.has(name) && this.has(registerOf(name));
  }

  /** Throws `UNSUPPORTED` for the first of these that the module is known to lack. */
  requireSettings(names: readonly AnySettingName[]): void {
    const lacking = this.model && names.find((name) => !this.hasSetting(name));
    if (!lacking) return;
    const inManual = MODELS[this.model!].settings[lacking];
    throw unsupported(this.model!, inManual ? `${lacking} in this firmware` : lacking);
  }

  lastRead(register: Register): Contents | undefined {
    return this.registers[register] ?? undefined;
  }

  lastValue(name: AnySettingName): SettingValue | undefined {
    const contents = this.lastRead(registerOf(name));
    return contents && decodeSetting(name, contents);
  }

  tapCount(): number {
    return this.lastRead("firTaps")?.[0] ?? LONGEST_FILTER;
  }

  isFiltering(): boolean {
    return filterApplies({ functionalMode: this.lastValue("functionalMode") });
  }

  /** A delay in milliseconds, or 0 if the module has none or holds nonsense. */
  delay(name: "acquireDelay" | "sampleDelay"): number {
    const seconds = +(this.lastValue(name) ?? 0);
    return this.has(name) && seconds > 0 ? Math.min(seconds, 3600) * 1000 : 0;
  }

  /** The most milliseconds that a reading takes to measure. */
  measuringTime(filterIsFull: boolean): number {
    const samples = filterIsFull && !this.lastValue("flushFilter") ? 1 : 1 + this.tapCount();
    return samples * (SAMPLE_MS + this.delay("acquireDelay"));
  }

  /** Turns big-endian bytes into the module's order, and the module's into big-endian. */
  inWireOrder(contents: Contents): Contents {
    return this.bigEndian ? contents : swapByteOrder(contents);
  }
}
