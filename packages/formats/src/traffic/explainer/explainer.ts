import type { ModelName } from "@tcm-compass/core";
import type { TrafficEntry } from "../../deprecated.js";
import type { TrafficChunk } from "../chunk.js";
import type { AnyTrafficEntry } from "./entry.js";
import { Lane } from "./lane.js";
import { Interpreter } from "./interpreter.js";

/** A pause after which the rest of a frame is no longer awaited. */
const SILENCE_MS = 500;

const WAKE_UP = 0xff;

/** Explains the bytes of a line, in any chunking and in flat memory. Each byte is in an entry. */
export class TrafficExplainer {
  readonly #interpreter: Interpreter;
  readonly #lanes = new Map<TrafficChunk["direction"], Lane>();
  readonly #onEntry: (entry: AnyTrafficEntry) => void;

  /** Understands the whole family. With the model "unknown", it follows the one that is named. */
  constructor(onEntry: (entry: AnyTrafficEntry) => void, options: { model: ModelName });
  /** Names only the TCM XB's frames. */
  constructor(onEntry: (entry: TrafficEntry) => void);
  constructor(onEntry: (entry: never) => void, options?: { model: ModelName }) {
    this.#interpreter = new Interpreter(options?.model);
    this.#onEntry = onEntry as (entry: AnyTrafficEntry) => void;
  }

  /** A frame that has bytes `missing` gives no entry: it is lost in the tap, not on the line. */
  push({ time, direction, bytes, missing, buffered }: TrafficChunk): void {
    for (const lane of buffered ? [] : this.#lanes.values()) {
      if (time !== undefined && time - (lane.time ?? time) > SILENCE_MS) lane.flush();
    }
    const lane = this.#lanes.get(direction) ?? this.#addLane(direction);
    lane.time = time;
    lane.decoder.bigEndian = this.#interpreter.bigEndian;
    lane.push(bytes);
    if (missing !== undefined) lane.skip(missing);
  }

  /** Says that no more bytes are on their way, so that a partial frame counts as damage. */
  flush(): void {
    for (const lane of this.#lanes.values()) lane.flush();
  }

  #addLane(direction: TrafficChunk["direction"]): Lane {
    const lane: Lane = new Lane({
      frame: ({ offset, length, bytes }, message) => {
        const meaning = this.#interpreter.interpret(
          message,
          bytes,
          lane.decoder.bigEndian,
          direction,
        );
        lane.decoder.bigEndian = this.#interpreter.bigEndian;
        const { time } = lane;
        this.#onEntry({ kind: "frame", time, direction, offset, length, bytes, ...meaning });
      },
      damage: (stretch, cause) => {
        const place = { time: lane.time, direction, ...stretch };
        const wakes = direction === "sent" && stretch.bytes.every((byte) => byte === WAKE_UP);
        this.#onEntry(wakes ? { kind: "wake-up", ...place } : { kind: "damage", ...place, cause });
      },
    });
    this.#lanes.set(direction, lane);
    return lane;
  }
}
