import { ALL_FRAMES, Decoder, DEGREES_PER_MIL, MODELS, readScore } from "@tcm-compass/core";
import type { AnyFrame, AnyMessage, ModelName } from "@tcm-compass/core";
import type { Meaning } from "./entry.js";
import { implausibility, IMPOSSIBLE } from "./implausibility.js";
import { ModelFollower } from "./model-follower.js";

type ConfigFrame = Extract<AnyFrame, { frame: "kSetConfig" | "kGetConfigResp" }>;

/** Gives each frame its meaning, by following the byte order, the unit of angles and the model. */
export class Interpreter {
  bigEndian = true;

  #byteOrder: Meaning["byteOrder"] = "assumed";
  #mils?: boolean;
  /** A change that the host has asked for. Readings on their way are still of the old kind. */
  #asked?: ConfigFrame;
  #decoded?: AnyMessage;
  readonly #decoder = new Decoder((message) => (this.#decoded ??= message));
  readonly #follower?: ModelFollower;

  /** Without a model, only the TCM XB's frames are named. */
  constructor(model?: ModelName) {
    if (model) this.#follower = new ModelFollower(model);
  }

  /** `decoded` is what `bytes` mean to a TCM XB, in the byte order `decodedAs`. */
  interpret(
    decoded: AnyMessage,
    bytes: Uint8Array,
    decodedAs: boolean,
    direction?: string,
  ): Meaning {
    if (this.#asked && (direction !== "received" || decoded.frame === "kSetConfigDone")) {
      this.#follow(this.#asked);
      this.#asked = undefined;
    }
    const isUsable = decodedAs === this.bigEndian && decoded.frame === "kGetDataResp";
    const message = this.#inBestOrder(
      isUsable ? decoded : this.#decode(bytes, this.bigEndian),
      bytes,
    );
    if (message.frame === "kGetConfigResp") this.#follow(message);
    if (message.frame === "kSetConfig") this.#asked = message;
    this.#follower?.follow(message);

    const { bigEndian } = this;
    const meaning: Meaning = { message, bigEndian, byteOrder: this.#byteOrder };
    const model = this.#follower?.model;
    if (model) meaning.model = model;
    if (model && "values" in message) meaning.scoreReport = readScore(model, message.values);
    const doubt = "payload" in message ? undefined : this.#doubt(message, bytes);
    if (doubt) meaning.doubt = doubt;
    if (this.#mils && message.frame === "kGetDataResp") {
      for (const angle of ["heading", "pitch", "roll"] as const) {
        if (message.reading[angle] === undefined) continue;
        message.reading[angle] *= DEGREES_PER_MIL;
        meaning.sentInMils = true;
      }
    }
    return meaning;
  }

  #doubt(message: AnyFrame, bytes: Uint8Array): string | undefined {
    const model = this.#follower?.model;
    // An unknown model's ranges are a guess.
    const ranges = this.#follower ? (model === "unknown" ? undefined : model) : "tcm-xb";
    if (implausibility(message, !!this.#mils, ranges) >= IMPOSSIBLE) {
      const fitsMils = implausibility(message, true, ranges) < IMPOSSIBLE;
      return fitsMils ? "too large for degrees, so probably mils" : "a value is out of range";
    }
    if (model && message.frame === "kStartCal") {
      const understood = this.#decode(bytes, this.bigEndian, model).frame === message.frame;
      return understood ? undefined : `the ${MODELS[model].label} has no method with this ID`;
    }
    if (ALL_FRAMES[message.frame].from === "host") return this.#follower?.unsupportedPart(message);
    // Where an XB's score is reserved, a Prime's or a TCM5's is a percentage.
    if (!model && "reserved" in message && Number(message.reserved) > 0) {
      return `named as a ${MODELS["tcm-xb"].label}'s scores, but the model is not known`;
    }
  }

  #follow({ setting, value }: ConfigFrame): void {
    if (setting === "milOutput") this.#mils = value;
    if (setting !== "bigEndian") return;
    this.bigEndian = value;
    this.#byteOrder = "followed";
  }

  /** Swaps the byte order if the values are more plausible so, as after a restart with other settings. */
  #inBestOrder(message: AnyMessage, bytes: Uint8Array): AnyMessage {
    const assumed = this.#byteOrder === "assumed";
    const score = implausibility(message, true);
    if (!assumed && score < IMPOSSIBLE) return message;
    const swapped = this.#decode(bytes, !this.bigEndian);
    const swappedScore = implausibility(swapped, true);
    if (assumed && !score && swappedScore) this.#byteOrder = "inferred";
    if (swappedScore >= Math.min(score, this.#byteOrder === "followed" ? 1 : IMPOSSIBLE))
      return message;
    this.bigEndian = !this.bigEndian;
    this.#byteOrder = "inferred";
    return swapped;
  }

  /** Any model's calibration method is understood. A score is the XB's until the model is named. */
  #modelFor(bytes: Uint8Array): ModelName | undefined {
    if (!this.#follower) return undefined;
    return bytes[2] === ALL_FRAMES.kCalScore.id ? (this.#follower.model ?? "tcm-xb") : "unknown";
  }

  #decode(bytes: Uint8Array, bigEndian: boolean, model = this.#modelFor(bytes)): AnyMessage {
    if (model) this.#decoder.model = model;
    this.#decoded = undefined;
    this.#decoder.bigEndian = bigEndian;
    this.#decoder.push(bytes);
    this.#decoder.flush();
    return this.#decoded!;
  }
}
