/** The second layer: one function for each exchange with a module. */
import { tcmError } from "../../protocol/errors.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import { hasFrame } from "../../tables/model-lookup.js";
import type { ModelName } from "../../tables/models.js";
import { ALL_SETTINGS } from "../../tables/settings.js";
import type { Link, Received } from "../link/link.js";
import { configQuestion, READING, type Question } from "../link/replies.js";
import { EXCHANGE_TRIES, retry } from "../retry.js";
import type { Contents } from "./contents.js";
import { ModuleFacts } from "./facts.js";
import { findModel } from "./identify.js";
import { soundReading, type PartialReading } from "./readings.js";
import { addressOf, fits, isFilter, type Address, type Register } from "./registers.js";

export type Sensor = "mag" | "accel";

export interface ModuleOptions {
  /** Milliseconds between the wake-up byte and a command. */
  wakeDelay: number;
  /** Overrides the model that the module's answers suggest. */
  model?: ModelName;
}

const SYNC_ON = 100;

export class Module {
  readonly facts = new ModuleFacts();

  /** The link's count of silences when byte order and units were last read. */
  private formatReadAt?: number;
  /** The manual leaves open whether kGetMergeRate names the rate that it asks for. */
  private asksRatesBare = false;

  constructor(
    private readonly link: Link,
    private readonly options: ModuleOptions,
  ) {}

  /** Sends the byte that wakes a module, and gives it time. */
  nudge(): Promise<unknown> {
    this.link.sendBytes(new Uint8Array([0xff]));
    return this.link.pause(this.options.wakeDelay);
  }

  /** Ends any calibration, and gives whether the module names itself within `ms`. */
  async greet(ms: number, endSyncMode: boolean): Promise<boolean> {
    const model = this.facts.model ?? this.options.model ?? "unknown";
    this.facts.filterIsFull = false;
    if (endSyncMode && hasFrame(model, "kSetSyncMode")) this.endSyncMode();
    this.stopCalibration();
    const reply = await this.link.exchange(ALL_FRAMES.kGetModInfo, ms);
    if (reply?.message.frame !== "kGetModInfoResp") return false;
    this.facts.noteName(reply.message.type, reply.message.revision);
    return true;
  }

  /** Finds the model and the serial number. Gives whether they show another unit than last time. */
  async identify(): Promise<boolean> {
    const model =
      this.facts.model ?? this.options.model ?? (await findModel(this.link, this.facts.type));
    if (
      this.facts.model ? this.facts.serialNumber !== undefined : hasFrame(model, "kSerialNumber")
    ) {
      this.facts.serialNumber = await retry(EXCHANGE_TRIES, () => this.readSerialNumber());
    }
    return this.facts.noteModel(model);
  }

  /** Gives nothing if the module lacks the register. */
  async readRegister(register: Register): Promise<Contents | undefined> {
    if (register === "milOutput") await this.checkForMils();
    if (!this.facts.has(register)) return undefined;
    const address = addressOf(register, this.facts.assumedModel());
    const question = this.questionFor(address);
    // Only what has never been answered can be missing, and no module goes without a byte order.
    const essential = !!this.facts.lastRead(register) || register === "bigEndian";
    let reply = await (essential ? this.link.request(question) : this.askOptional(question));
    if (!reply && question.id === ALL_FRAMES.kGetMergeRate.id && !this.asksRatesBare) {
      reply = await this.askOptional({ ...question, payload: [] });
      this.asksRatesBare = !!reply;
    }
    const contents =
      reply && this.facts.inWireOrder(reply.payload.subarray(address.selector.length));
    if (contents && !fits(register, contents)) {
      throw tcmError("BAD_REPLY", `The reply for ${register} has the wrong length`);
    }
    this.facts.noteRegister(register, contents);
    return contents;
  }

  /** Some setters have no reply, and no reply says that a value was taken: read it back. */
  async writeRegister(register: Register, contents: Contents): Promise<void> {
    const address = addressOf(register, this.facts.assumedModel());
    const setter = address.setter;
    const payload = [...address.selector, ...this.facts.inWireOrder(contents)];
    if (isFilter(register) || register === "functionalMode") this.facts.filterIsFull = false;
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
    if (!(await this.readRegister("milOutput"))) this.facts.mils = false;
    this.formatReadAt = this.link.silences;
  }

  /** Milliseconds that a reply may take to arrive, once the module has it ready. */
  replyTime(replyId: number): number {
    return this.link.allowance(replyId);
  }

  /** Whether the module has stopped answering altogether. */
  isSilent(): boolean {
    return this.link.isSilent();
  }

  /** Gives up on a partial frame, and delivers any that lie behind it. */
  flushInput(): void {
    this.link.line.flush();
  }

  setList(ids: readonly number[]): void {
    this.link.send(ALL_FRAMES.kSetDataComponents.id, [ids.length, ...ids]);
  }

  /** Gives a reading, or nothing: a module in continuous mode may not answer. */
  async poll(): Promise<Received | undefined> {
    const ms = this.facts.measuringTime(this.facts.filterIsFull);
    const reply = await this.link.tryRequest(ALL_FRAMES.kGetData, ms);
    if (reply) this.facts.filterIsFull = true;
    return reply;
  }

  startStream(): void {
    this.link.send(ALL_FRAMES.kStartContinuousMode.id);
  }

  /** Starts a stream, and gives whether a reading follows within `extraMs` of the usual wait. */
  async tryStream(extraMs: number): Promise<boolean> {
    const question = { id: ALL_FRAMES.kStartContinuousMode.id, reply: READING };
    const streams = !!(await this.link.tryRequest(question, extraMs));
    if (streams) this.facts.filterIsFull = true;
    return streams;
  }

  stopStream(): void {
    this.link.send(ALL_FRAMES.kStopContinuousMode.id);
  }

  endSyncMode(): void {
    this.link.send(ALL_FRAMES.kSetSyncMode.id, [0]);
  }

  /** Entering sync mode yields a first reading. */
  enterSyncMode(extraMs: number): Promise<Received> {
    const question = { id: ALL_FRAMES.kSetSyncMode.id, reply: READING, payload: [SYNC_ON] };
    return this.link.request(question, extraMs);
  }

  syncRead(extraMs: number): Promise<Received> {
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
    if (reply.message.frame !== "kSaveDone" || reply.message.errorCode) {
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

  /** The frame has no reply, so a fence shows that the line took it. */
  resetReference(): Promise<void> {
    this.link.send(ALL_FRAMES.kSetResetRef.id);
    return this.link.fence();
  }

  /** A model with only one method may want no payload, or one of 0, so it gets both. */
  startCalibration(methodId?: number): void {
    if (methodId === undefined) this.link.send(ALL_FRAMES.kStartCal.id);
    const payload = new Uint8Array([0, 0, 0, methodId ?? 0]);
    this.link.send(ALL_FRAMES.kStartCal.id, this.facts.inWireOrder(payload));
  }

  takeCalibrationSample(): void {
    this.link.send(ALL_FRAMES.kTakeUserCalSample.id);
  }

  stopCalibration(): void {
    this.link.send(ALL_FRAMES.kStopCal.id);
  }

  /** A reading in degrees, with its time of arrival. Gives nothing if it is not sound. */
  readingIn({ message }: Received): PartialReading | undefined {
    if (message.frame !== "kGetDataResp") return undefined;
    return soundReading(message.reading, this.facts.mils, this.link.line.clock.now());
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
  private async askOptional(question: Question): Promise<Received | undefined> {
    const reply = await this.link.tryRequest(question);
    if (reply || (await this.link.ignores(question))) return reply;
    throw this.link.countTimeout(question);
  }

  /** Where no answer is expected, this finds out sooner than a timeout would. */
  private async checkForMils(): Promise<void> {
    const wasAsked = !!this.facts.lastRead("milOutput") || !this.facts.has("milOutput");
    if (wasAsked || this.facts.row().settings.milOutput) return;
    const question = configQuestion(ALL_SETTINGS.milOutput.id);
    if (await this.link.ignores(question)) this.facts.noteRegister("milOutput", undefined);
  }

  private async readSerialNumber(): Promise<number | undefined> {
    await this.readRegister("bigEndian");
    const known = this.facts.serialNumber !== undefined;
    const question = ALL_FRAMES.kSerialNumber;
    const reply = await (known ? this.link.request(question) : this.askOptional(question));
    return reply?.message.frame === "kSerialNumberResp" ? reply.message.serialNumber : undefined;
  }
}
