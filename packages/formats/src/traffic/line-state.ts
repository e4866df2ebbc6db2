import { COMPONENTS, Decoder, type Component, type Frame, type Message } from "@tcm-compass/core";
import { DEGREES_PER_MIL, IMPOSSIBLE, oddness } from "./oddness.js";

/** What a frame means, given all that went before it. */
export interface Meaning {
  /** The angles of a reading are in degrees, if the traffic has shown that they were mils. */
  message: Message;
  bigEndian: boolean;
  /** From a setting in the traffic, from the look of the numbers, or with nothing to go by. */
  byteOrder: "followed" | "inferred" | "assumed";
  /** The module sent this reading in mils. */
  sentInMils?: true;
  /** Why the values should not be trusted. */
  doubt?: string;
}

/** Follows the settings that change what later frames mean: byte order and mils. */
export class LineState {
  bigEndian = true;

  #byteOrder: Meaning["byteOrder"] = "assumed";
  #mils?: boolean;
  /** A change that the host has asked for. Readings on their way are still of the old kind. */
  #asked?: Frame<"kSetConfig">;
  #decoded?: Message;
  readonly #decoder = new Decoder((message) => (this.#decoded ??= message));

  /** `decodedAs` is the byte order that `message` was decoded in. */
  interpret(message: Message, bytes: Uint8Array, decodedAs: boolean, direction?: string): Meaning {
    if (this.#asked && (direction !== "received" || message.frame === "kSetConfigDone")) {
      this.#follow(this.#asked);
      this.#asked = undefined;
    }
    if (decodedAs !== this.bigEndian) message = this.#decode(bytes, this.bigEndian);
    message = this.#inBestOrder(message, bytes);
    if (message.frame === "kGetConfigResp") this.#follow(message);
    if (message.frame === "kSetConfig") this.#asked = message;
    const meaning: Meaning = { message, bigEndian: this.bigEndian, byteOrder: this.#byteOrder };
    if (message.frame !== "malformed" && oddness(message, !!this.#mils) >= IMPOSSIBLE) {
      const fitsMils = oddness(message, true) < IMPOSSIBLE;
      meaning.doubt = fitsMils
        ? "too large for degrees, so probably mils"
        : "a value is out of range";
    }
    if (this.#mils && message.frame === "kGetDataResp") {
      const reading: Record<string, unknown> = message.reading;
      for (const name of Object.keys(reading) as Component[]) {
        if (COMPONENTS[name].unit !== "°") continue;
        (reading[name] as number) *= DEGREES_PER_MIL;
        meaning.sentInMils = true;
      }
    }
    return meaning;
  }

  #follow({ setting, value }: Frame<"kSetConfig" | "kGetConfigResp">): void {
    if (setting === "milOutput") this.#mils = value;
    if (setting !== "bigEndian") return;
    this.bigEndian = value;
    this.#byteOrder = "followed";
  }

  /** An order in use gives way only to proof, as when a module restarts with other settings. */
  #inBestOrder(message: Message, bytes: Uint8Array): Message {
    const assumed = this.#byteOrder === "assumed";
    const odd = oddness(message, true);
    if (!assumed && odd < IMPOSSIBLE) return message;
    const swapped = this.#decode(bytes, !this.bigEndian);
    const swappedOdd = oddness(swapped, true);
    if (assumed && !odd && swappedOdd) this.#byteOrder = "inferred";
    if (swappedOdd >= Math.min(odd, this.#byteOrder === "followed" ? 1 : IMPOSSIBLE))
      return message;
    this.bigEndian = !this.bigEndian;
    this.#byteOrder = "inferred";
    return swapped;
  }

  #decode(bytes: Uint8Array, bigEndian: boolean): Message {
    this.#decoded = undefined;
    this.#decoder.bigEndian = bigEndian;
    this.#decoder.push(bytes);
    this.#decoder.flush();
    return this.#decoded!;
  }
}
