/** Picks a module's line out of all that a program read and wrote. */
import { tcmError } from "@tcm-compass/core";
import { readLines } from "../../../text/lines.js";
import { quote } from "../../../text/messages.js";
import { concat, type Source } from "../../../text/source.js";
import type { TrafficChunk, Warn } from "../../chunk.js";
import { findFrames } from "../find-frames.js";
import { StraceCalls, type Call } from "./calls.js";

type Transfer = Extract<Call, { kind: "transfer" }>;

/** Limits on what is held of descriptors that have shown no frame yet. */
const MOST = { descriptors: 256, calls: 300, bytes: 16_384 };

const LONGER_STRINGS = "Give strace -s 4096.";
const ONE_PORT = "Give strace -y -P with the port, as in -P /dev/ttyUSB0.";

/** A descriptor's number is used again, so what came before the port may be any file. */
function looksLikeFile({ chunk: { bytes, missing } }: Transfer): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return (!bytes.length && !missing) || /^(\x7fELF|TZif|[\s -~]{8})/.test(start);
}

function isWakeUp({ chunk }: Transfer): boolean {
  return chunk.direction === "sent" && chunk.bytes.every((byte) => byte === 0xff);
}

/** The port is the first descriptor to carry a frame, for as long as it stays open. */
class PortPicker {
  /** Other descriptors that carry frames. */
  readonly otherPorts = new Set<string>();
  found = false;
  sawCutString = false;
  sawTransfer = false;

  readonly #paths = new Map<number, string | undefined>();
  readonly #held = new Map<string, Transfer[]>();
  #port?: string;
  #complete = true;

  /** Gives the calls that are now known to be on the port. */
  take(call: Call): Transfer[] {
    const path = call.path ?? this.#paths.get(call.descriptor);
    const name = path === undefined ? `descriptor ${call.descriptor}` : quote(path);
    const key = path ?? name;
    if (call.kind !== "transfer") {
      const before = this.#paths.get(call.descriptor) ?? `descriptor ${call.descriptor}`;
      if (this.#port === before || (call.kind === "close" && this.#port === key))
        this.#port = undefined;
      this.#held.delete(before);
      if (call.kind === "open") this.#paths.set(call.descriptor, path);
      else this.#paths.delete(call.descriptor);
      return [];
    }
    this.sawTransfer = true;
    if (key === this.#port) return [call];
    this.sawCutString ||= !!call.chunk.missing;
    const held = this.#hold(key, call);
    let first = this.#firstOfFrame(held);
    if (first < 0) return [];
    const alone = this.#held.size === 1;
    this.#held.delete(key);
    if (this.#port !== undefined) {
      if (this.otherPorts.size < 3) this.otherPorts.add(name);
      return [];
    }
    this.#port = key;
    this.found = true;
    if (path !== undefined) return held;
    const belongs = (earlier: Transfer): boolean =>
      alone ? !looksLikeFile(earlier) : isWakeUp(earlier);
    while (first > 0 && belongs(held[first - 1]!)) first--;
    return held.slice(first);
  }

  /** For a trace without frames: all its calls if it is short and of one descriptor, to show as damage. */
  rest(): Transfer[] {
    const [only = [], ...others] = this.#held.values();
    return this.#complete && !others.length && !only.some(looksLikeFile) ? only : [];
  }

  #hold(key: string, call: Transfer): Transfer[] {
    const held = this.#held.get(key) ?? [];
    if (!held.length && this.#held.size >= MOST.descriptors) this.#held.clear();
    this.#held.set(key, held);
    let size = held.reduce((sum, { chunk }) => sum + chunk.bytes.length, 0);
    while (held.length >= MOST.calls || size > MOST.bytes) {
      size -= held.shift()!.chunk.bytes.length;
      this.#complete = false;
    }
    held.push(call);
    return held;
  }

  /** The index of the call in which a frame begins that the last call ends, or -1. */
  #firstOfFrame(held: readonly Transfer[]): number {
    const last = held.at(-1)!.chunk;
    const run: number[] = [];
    let size = 0;
    for (let i = held.length - 1; i >= 0 && size < last.bytes.length + MOST.calls; i--) {
      if (held[i]!.chunk.direction !== last.direction) continue;
      run.unshift(i);
      size += held[i]!.chunk.bytes.length;
    }
    const [frame] = findFrames(concat(run.map((i) => held[i]!.chunk.bytes)));
    if (!frame) return -1;
    let end = 0;
    return run.find((i) => (end += held[i]!.chunk.bytes.length) > frame.offset)!;
  }
}

/** Gives what the traced program wrote to the port as sent. */
export async function* readStrace(source: Source, warn: Warn): AsyncGenerator<TrafficChunk, void> {
  const calls = new StraceCalls();
  const picker = new PortPicker();
  let cuts = 0;
  let broken = 0;

  function* chunksOf(transfers: readonly Transfer[]): Generator<TrafficChunk, void> {
    for (const { chunk, line } of transfers) {
      const { bytes, missing } = chunk;
      if (missing && !cuts++) {
        const cause = `strace printed only ${bytes.length} of ${bytes.length + missing} bytes`;
        warn(`Line ${line}: ${cause}, so a frame that it cut is left out. ${LONGER_STRINGS}`);
      } else if (missing === 0 && !broken++) {
        const advice = "Give strace -o FILE, to keep other output out of it.";
        warn(`Line ${line}: this call has no result, so its bytes are left out. ${advice}`);
      }
      if (bytes.length || missing !== undefined) yield chunk;
    }
  }

  for await (const lines of readLines(source)) {
    for (const line of lines) {
      const call = calls.read(line);
      if (call) yield* chunksOf(picker.take(call));
    }
  }
  const last = calls.end();
  if (last) yield* chunksOf(picker.take(last));
  if (!picker.sawTransfer) {
    const advice = "Check the port after -P, and add -f if the program has threads.";
    throw tcmError("BAD_FILE", `This strace output holds no read or write. ${advice}`);
  }
  if (!picker.found) {
    const rest = picker.rest();
    const advice = picker.sawCutString
      ? `strace cut strings short. ${LONGER_STRINGS}`
      : "Check the baud rate.";
    const cause = "No read or write in this strace output holds a whole frame.";
    if (!rest.length)
      throw tcmError("BAD_FILE", `${cause} ${advice} Add -f if the program has threads.`);
    yield* chunksOf(rest);
  }
  if (cuts + broken > 1)
    warn(`In all, strace left bytes out of ${cuts + broken} calls on the port.`);
  if (picker.otherPorts.size) {
    warn(
      `Frames also pass through ${[...picker.otherPorts].join(" and ")}, and are left out. ${ONE_PORT}`,
    );
  }
}
