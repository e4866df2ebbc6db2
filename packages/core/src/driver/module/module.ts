/**
 * The second layer: one function for each exchange with a module. It holds what the module has
 * said of itself: its model, its byte order and units, and its registers as last read.
 */
import { unsupported } from "../../protocol/checks.js";
import { tcmError } from "../../protocol/errors.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import { hasFrame } from "../../tables/model-lookup.js";
import type { ModelSpec } from "../../tables/model-spec.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import { ALL_SETTINGS, type AnySettingName } from "../../tables/settings.js";
import type { Link } from "../link/link.js";
import { configQuestion, READING, type Question } from "../link/replies.js";
import { EXCHANGE_TRIES, retry } from "../retry.js";
import { swapByteOrder, viewOf, type Contents } from "./contents.js";
import { findModel } from "./identify.js";
import { soundValues, type AnyReading } from "./readings.js";
import { addressOf, fits, isFilter, registerOf, type Address, type Register } from "./registers.js";
import { decodeSetting, type SettingValue } from "./setting-values.js";

export type Sensor = "mag" | "accel";

export interface ModuleOptions {
  /** Milliseconds between the wake-up byte and a command. */
  wakeDelay: number;
  /** Overrides the model that the module's answers suggest. */
  model?: ModelName;
}

/** One sample at the slowest rate of 25 a second. */
const SAMPLE_MS = 40;
const LONGEST_FILTER = 32;
const SYNC_ON = 100;

export class Module {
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
  /** The link's count of silences when byte order and units were last read. */
  private formatReadAt?: number;
  /** The manual leaves open whether kGetMergeRate names the rate that it asks for. */
  private asksRatesBare = false;

  constructor(
    private readonly link: Link,
    private readonly options: ModuleOptions,
  ) {}

  /** The model, or what stands in for one until it is known. */
  assumedModel(): ModelName {
    return this.model ?? "unknown";
  }

  row(): ModelSpec {
    return MODELS[this.assumedModel()];
  }

  /** Sends the byte that wakes a module, and gives it time. */
  nudge(): Promise<unknown> {
    this.link.sendBytes(new Uint8Array([0xff]));
    return this.link.pause(this.options.wakeDelay);
  }

  /** Ends any calibration, and gives whether the module names itself within `ms`. */
  async greet(ms: number, endSyncMode: boolean): Promise<boolean> {
    const model = this.model ?? this.options.model ?? "unknown";
    this.filterIsFull = false;
    if (endSyncMode && hasFrame(model, "kSetSyncMode")) this.endSyncMode();
    this.stopCalibration();
    const reply = await this.link.exchange(ALL_FRAMES.kGetModInfo, ms);
    if (reply?.length !== 8) return false;
    const text = String.fromCharCode(...reply);
    // A little-endian module may send each half backwards, so only other letters are another module.
    if (sortedLetters(text) !== sortedLetters(this.type + this.revision)) {
      this.model = this.serialNumber = undefined;
      this.registers = {};
    }
    this.type = text.slice(0, 4);
    this.revision = text.slice(4);
    return true;
  }

  /** Finds the model and the serial number. Gives whether they show another unit than last time. */
  async identify(): Promise<boolean> {
    const model = this.model ?? this.options.model ?? (await findModel(this.link, this.type));
    if (this.model ? this.serialNumber !== undefined : hasFrame(model, "kSerialNumber")) {
      this.serialNumber = await retry(EXCHANGE_TRIES, () => this.readSerialNumber());
    }
    const before = this.unit;
    this.unit = sortedLetters(this.type + this.revision) + this.serialNumber;
    this.model = model;
    return !!before && before !== this.unit;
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

  /** Gives nothing if the module lacks the register. */
  async readRegister(register: Register): Promise<Contents | undefined> {
    if (register === "milOutput") await this.checkForMils();
    if (!this.has(register)) return undefined;
    const address = addressOf(register, this.assumedModel());
    const question = this.questionFor(address);
    // Only what has never been answered can be missing, and no module goes without a byte order.
    const essential = !!this.registers[register] || register === "bigEndian";
    let reply = await (essential ? this.link.request(question) : this.askOptional(question));
    if (!reply && question.id === ALL_FRAMES.kGetMergeRate.id && !this.asksRatesBare) {
      reply = await this.askOptional({ ...question, payload: [] });
      this.asksRatesBare = !!reply;
    }
    const contents = reply && this.inWireOrder(reply.subarray(address.selector.length));
    if (contents && !fits(register, contents)) {
      throw tcmError("BAD_REPLY", `The reply for ${register} has the wrong length`);
    }
    this.registers[register] = contents ?? null;
    if (register === "bigEndian") this.bigEndian = !!this.lastValue(register);
    if (register === "milOutput") this.mils = !!this.lastValue(register);
    return contents;
  }

  /** Some setters have no reply, and no reply says that a value was taken: read it back. */
  async writeRegister(register: Register, contents: Contents): Promise<void> {
    const address = addressOf(register, this.assumedModel());
    const setter = address.setter;
    const payload = [...address.selector, ...this.inWireOrder(contents)];
    if (isFilter(register) || register === "functionalMode") this.filterIsFull = false;
    if (setter.reply) await this.link.request({ id: setter.id, reply: setter.reply, payload });
    else this.link.send(setter.id, payload);
  }

  /** Says that the module may have restarted, which can change how it writes numbers. */
  forgetFormat(): void {
    this.formatReadAt = undefined;
  }

  /** Reads byte order and units, unless they are known and no silence has followed. */
  async refreshFormat(): Promise<void> {
    if (this.formatReadAt === this.link.silences) return;
    await this.readRegister("bigEndian");
    if (!(await this.readRegister("milOutput"))) this.mils = false;
    this.formatReadAt = this.link.silences;
  }

  tapCount(): number {
    return this.lastRead("firTaps")?.[0] ?? LONGEST_FILTER;
  }

  /** Whether readings pass through the filter. In AHRS mode, taps and flushing do nothing. */
  isFiltering(): boolean {
    return this.lastValue("functionalMode") !== "ahrs";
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

  setList(ids: readonly number[]): void {
    this.link.send(ALL_FRAMES.kSetDataComponents.id, [ids.length, ...ids]);
  }

  /** Gives the payload of a reading, or nothing: a module in continuous mode may not answer. */
  async poll(): Promise<Uint8Array | undefined> {
    const ms = this.measuringTime(this.filterIsFull);
    const reply = await this.link.tryRequest(ALL_FRAMES.kGetData, ms);
    if (reply) this.filterIsFull = true;
    return reply;
  }

  startStream(): void {
    this.link.send(ALL_FRAMES.kStartContinuousMode.id);
  }

  /** Starts a stream, and gives whether a reading follows within `extraMs` of the usual wait. */
  async tryStream(extraMs: number): Promise<boolean> {
    const question = { id: ALL_FRAMES.kStartContinuousMode.id, reply: READING };
    const streams = !!(await this.link.tryRequest(question, extraMs));
    if (streams) this.filterIsFull = true;
    return streams;
  }

  stopStream(): void {
    this.link.send(ALL_FRAMES.kStopContinuousMode.id);
  }

  endSyncMode(): void {
    this.link.send(ALL_FRAMES.kSetSyncMode.id, [0]);
  }

  /** Entering sync mode yields a first reading. */
  enterSyncMode(extraMs: number): Promise<Uint8Array> {
    const question = { id: ALL_FRAMES.kSetSyncMode.id, reply: READING, payload: [SYNC_ON] };
    return this.link.request(question, extraMs);
  }

  syncRead(extraMs: number): Promise<Uint8Array> {
    return this.link.request(ALL_FRAMES.kSyncRead, extraMs);
  }

  /** Gives whether the module confirmed. Its transmitter may turn off before that is out. */
  async powerDown(): Promise<boolean> {
    return !!(await this.link.tryRequest(ALL_FRAMES.kPowerDown));
  }

  async save(): Promise<void> {
    const reply = await this.link.tryRequest(ALL_FRAMES.kSave, 3000);
    if (!reply) {
      this.link.countTimeout(ALL_FRAMES.kSave);
      throw tcmError("SAVE_FAILED", "The save was not confirmed, and may or may not have happened");
    }
    if (reply.length !== 2 || reply[0] || reply[1]) {
      throw tcmError("SAVE_FAILED", "The module says that the save failed");
    }
  }

  restoreFactory(sensor: Sensor): Promise<unknown> {
    const frame = sensor === "mag" ? ALL_FRAMES.kFactoryMagCoeff : ALL_FRAMES.kFactoryAccelCoeff;
    return this.link.request(frame, 1000);
  }

  copyCoefficients(sensor: Sensor, from: number, to: number): Promise<unknown> {
    const frame = ALL_FRAMES.kCopyCoeffSet;
    const payload = [sensor === "mag" ? 0 : 1, (from << 4) | to];
    return this.link.request({ id: frame.id, reply: frame.reply, payload }, 1000);
  }

  resetReference(): void {
    this.link.send(ALL_FRAMES.kSetResetRef.id);
  }

  /** A model with only one method may want no payload, or one of 0, so it gets both. */
  startCalibration(methodId?: number): void {
    if (methodId === undefined) this.link.send(ALL_FRAMES.kStartCal.id);
    const payload = new Uint8Array([0, 0, 0, methodId ?? 0]);
    this.link.send(ALL_FRAMES.kStartCal.id, this.inWireOrder(payload));
  }

  takeCalibrationSample(): void {
    this.link.send(ALL_FRAMES.kTakeUserCalSample.id);
  }

  stopCalibration(): void {
    this.link.send(ALL_FRAMES.kStopCal.id);
  }

  /** Turns big-endian bytes into the module's order, and the module's into big-endian. */
  inWireOrder(contents: Contents): Contents {
    return this.bigEndian ? contents : swapByteOrder(contents);
  }

  /** A reading in degrees, with its time of arrival. Gives nothing if it is not sound. */
  readingIn(payload: Uint8Array): AnyReading | undefined {
    const values = soundValues(payload, this.bigEndian, this.mils);
    return values && { ...values, time: this.link.line.clock.now() };
  }

  private questionFor({ getter, selector }: Address): Question {
    const bare = this.asksRatesBare && getter.id === ALL_FRAMES.kGetMergeRate.id;
    return {
      id: getter.id,
      reply: getter.reply!,
      payload: bare ? [] : selector,
      about: selector[0],
    };
  }

  /** Gives nothing only if the module does not know the question. A lost reply throws. */
  private async askOptional(question: Question): Promise<Uint8Array | undefined> {
    const reply = await this.link.tryRequest(question);
    if (reply || (await this.link.ignores(question))) return reply;
    throw this.link.countTimeout(question);
  }

  /** Where no answer is expected, this finds out sooner than a timeout would. */
  private async checkForMils(): Promise<void> {
    if (this.row().settings.milOutput || "milOutput" in this.registers) return;
    const question = configQuestion(ALL_SETTINGS.milOutput.id);
    if (await this.link.ignores(question)) this.registers.milOutput = null;
  }

  private async readSerialNumber(): Promise<number | undefined> {
    await this.readRegister("bigEndian");
    const known = this.serialNumber !== undefined;
    const question = ALL_FRAMES.kSerialNumber;
    const reply = await (known ? this.link.request(question) : this.askOptional(question));
    return reply?.length === 4 ? viewOf(this.inWireOrder(reply)).getUint32(0) : undefined;
  }
}

function sortedLetters(text: string): string {
  return text.split("").sort().join("");
}
