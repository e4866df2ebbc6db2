import { ALL_FRAMES, settingSpec, tcmError } from "@tcm-compass/core";
import type { AnyFrameSpec, AnySettings, ModelName } from "@tcm-compass/core";
import type { AnyReading } from "../../deprecated.js";
import type { NorthReference } from "../../readings/reading.js";
import type { Source } from "../../text/source.js";
import { shortFloat } from "../../text/values.js";
import type { AnyTrafficEntry } from "../explainer/entry.js";
import { TrafficExplainer } from "../explainer/explainer.js";
import { readTraffic, type TrafficOptions } from "../reader.js";

/** A reading in degrees with its recorded time, and what its heading refers to. */
export interface CapturedReading extends NorthReference {
  /** Give it the type `FamilyReading` to see the components that a TCM XB lacks. */
  reading: AnyReading;
  /** Whether the module was set to mils, in which the unit of its declination is not certain. */
  sentInMils: boolean;
}

/** The settings on which the meaning of a heading depends. */
const HEADING_SETTINGS = ["milOutput", "trueNorth", "declination"];

/** Firmware that ignores this many questions about a setting does not have it. */
const IGNORED_QUESTIONS = 8;

/** Half a minute of a stream, which is longer than connecting takes on the slowest link. */
const MOST_EARLY_READINGS = 1000;

/** Picks out the readings whose unit and north are beyond doubt. */
class ReadingPicker {
  readonly picked: CapturedReading[] = [];
  seen = 0;
  /**
   * Readings from before the host set a component list: a stream, and at most one poll. They are
   * dropped if a list follows, since the driver only took them to learn the owner's list.
   */
  readonly early: CapturedReading[] = [];

  #settings: Partial<AnySettings> = {};
  #asked?: Partial<AnySettings>;
  /** The components that the host listed. A restart changes them along with the settings. */
  #order?: string;
  #listed = false;
  #polls = 0;
  #awaited?: number;
  /** Settings not read since a request went unanswered, which may mean that the module restarted. */
  #stale = new Set<string>(HEADING_SETTINGS);
  /** How often each setting has been asked for, until it is first answered. */
  readonly #questions = new Map<string, number>();

  take(entry: AnyTrafficEntry): void {
    if (entry.kind !== "frame" || "payload" in entry.message) return;
    const { message, time = 0 } = entry;
    const answers = this.#followRequests(ALL_FRAMES[message.frame]);
    if (message.frame === "kSetDataComponents") {
      this.#order = message.components.join();
      this.#awaited = undefined;
      this.#listed = true;
      this.#stale.clear();
      // The driver lists them again when it doubts the settings, and then reads those.
      if (this.seen) this.#settings = {};
    }
    // Entering sync mode brings a first reading unasked.
    if (message.frame === "kSetSyncMode" && message.sync)
      this.#awaited = ALL_FRAMES.kGetDataResp.id;
    if (message.frame === "kSetConfig") this.#asked = { [message.setting]: message.value };
    if (message.frame === "kSetConfigDone") Object.assign(this.#settings, this.#asked);
    if (message.frame === "kGetConfig") {
      this.#questions.set(message.setting, (this.#questions.get(message.setting) ?? 0) + 1);
    }
    if (message.frame === "kGetConfigResp") {
      this.#questions.set(message.setting, -Infinity);
      this.#stale.delete(message.setting);
      Object.assign(this.#settings, { [message.setting]: message.value });
    }
    if (message.frame !== "kGetDataResp") return;
    this.seen++;
    if (answers) this.#polls++;
    const lacks = (name: "milOutput" | "trueNorth"): boolean =>
      (!!entry.model && !settingSpec(entry.model, name)) ||
      this.#questions.get(name)! >= IGNORED_QUESTIONS;
    const milOutput = !lacks("milOutput") && this.#settings.milOutput;
    const trueNorth = !lacks("trueNorth") && this.#settings.trueNorth;
    const { declination } = this.#settings;
    const added = trueNorth === false ? 0 : trueNorth && declination;
    if (milOutput === undefined || added === undefined || entry.doubt) return;
    const order = Object.keys(message.reading).join();
    const stale = [...this.#stale].some(
      (name) => name in this.#settings && (trueNorth || name !== "declination"),
    );
    if (order !== (this.#order ??= order) && (!answers || stale)) return;
    const captured: CapturedReading = {
      reading: { time, ...message.reading },
      north: trueNorth ? "true" : "magnetic",
      appliedDeclination: shortFloat(added),
      sentInMils: milOutput,
    };
    if (!this.#listed && this.#polls <= 1 && this.seen <= MOST_EARLY_READINGS) {
      this.early.push(captured);
    } else {
      const earlier = this.early.splice(0);
      this.picked.push(...(this.#listed ? [] : earlier), captured);
    }
  }

  /** Tells whether a frame answers the last request. */
  #followRequests({ id, reply }: AnyFrameSpec): boolean {
    const answers = id === this.#awaited;
    if (reply && this.#awaited) this.#stale = new Set(HEADING_SETTINGS);
    if (reply || answers) this.#awaited = reply;
    return answers;
  }
}

/**
 * The readings in a capture. It leaves out those whose unit or north the capture has not shown,
 * and throws `BAD_FILE` if that leaves none. `onModel` is told the model once the capture names it.
 */
export async function* capturedReadings(
  source: Source,
  {
    onWarning,
    onModel,
  }: Pick<TrafficOptions, "onWarning"> & { onModel?: (model: ModelName) => void } = {},
): AsyncGenerator<CapturedReading, void> {
  const picker = new ReadingPicker();
  let model: ModelName | undefined;
  function take(entry: AnyTrafficEntry): void {
    if (entry.kind === "frame" && entry.model && entry.model !== model)
      onModel?.((model = entry.model));
    picker.take(entry);
  }
  const explainer = new TrafficExplainer(take, { model: "unknown" });
  let any = false;
  for await (const chunk of readTraffic(source, { onWarning })) {
    if (chunk.time === undefined) {
      throw tcmError("BAD_FILE", "The file is a dump without times, not a capture.");
    }
    explainer.push(chunk);
    any ||= picker.picked.length > 0;
    yield* picker.picked.splice(0);
  }
  explainer.flush();
  picker.picked.push(...picker.early);
  yield* picker.picked;
  if (any || picker.picked.length) return;
  const cause = picker.seen
    ? "does not show the module's units and north reference. Record it from the moment of connecting."
    : "holds no readings.";
  throw tcmError("BAD_FILE", `The capture ${cause}`);
}
