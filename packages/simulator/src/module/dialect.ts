/** The core's codec, bent to each disputed reading of the wire format. */
import { CALIBRATION_METHODS, encode, FRAMES, SETTINGS } from "@tcm-compass/core";
import type {
  CalibrationMethod,
  Frame,
  FrameName,
  MalformedFrame,
  Message,
} from "@tcm-compass/core";
import type { Quirks } from "../switches/index.js";

const TAPS_OFFSET = 3;

/** What to XOR with a big-endian position in a Float64 to find it on the wire. */
function tapMask(bigEndian: boolean, quirks: Quirks): number {
  return bigEndian ? 0 : quirks.plainFloat64 ? 7 : 3;
}

function reorder(taps: readonly number[], mask: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(8 * taps.length));
  taps.forEach((tap, i) => view.setFloat64(8 * i, tap));
  return Uint8Array.from({ length: view.byteLength }, (_, i) => view.getUint8(i ^ mask));
}

/** What little-endian taps become when the two ends disagree on which half comes first. */
export function swapHalves(taps: readonly number[]): number[] {
  const view = new DataView(reorder(taps, 4).buffer);
  return taps.map((_, i) => view.getFloat64(8 * i));
}

export function speak(message: Message, bigEndian: boolean, quirks: Quirks): Uint8Array {
  if (message.frame === "kGetFIRFiltersResp") {
    // Raw, since a module hands back whatever it was given and the core refuses absurd taps.
    const payload = new Uint8Array(TAPS_OFFSET + 8 * message.taps.length);
    payload.set([3, message.axis ?? 1, message.taps.length]);
    payload.set(reorder(message.taps, tapMask(bigEndian, quirks)), TAPS_OFFSET);
    return encode({ frame: "unknown", id: FRAMES[message.frame].id, payload });
  }
  if (message.frame === "kGetModInfoResp" && quirks.reversedIds && !bigEndian) {
    const reverse = (text: string): string => [...text].reverse().join("");
    return encode({ ...message, type: reverse(message.type), revision: reverse(message.revision) });
  }
  if (message.frame === "kGetConfigResp" && message.setting === "baudRate") {
    const payload = encode(message).slice(3, -2);
    if (quirks.shiftedBaudIndexes && message.value > 38400) payload[1]!++;
    return encode({ frame: "unknown", id: FRAMES[message.frame].id, payload });
  }
  return encode(message, { bigEndian });
}

/** Gives what this module takes a decoded message to mean, if anything. */
export function hear(message: Message, bigEndian: boolean, quirks: Quirks): Message | undefined {
  if (message.frame === "kSetFIRFilters" && quirks.plainFloat64 && !bigEndian) {
    return { ...message, taps: swapHalves(message.taps) };
  }
  if (quirks.floatCalOption) {
    if (message.frame === "kStartCal") return;
    if (isMalformed(message, "kStartCal") && message.payload.length === 4) {
      return methodAsFloat(message.payload, bigEndian);
    }
  }
  if (quirks.shiftedBaudIndexes) {
    const setBaudRate = { frame: "kSetConfig", setting: "baudRate" } as const;
    if (message.frame === "kSetConfig" && message.setting === "baudRate") {
      if (message.value === 57600) return;
      if (message.value === 115200) return { ...setBaudRate, value: 57600 };
    }
    if (isMalformed(message, "kSetConfig")) {
      const isIndex15 = message.payload.join() === `${SETTINGS.baudRate.id},15`;
      if (isIndex15) return { ...setBaudRate, value: 115200 };
    }
  }
  return message;
}

export function isMalformed(message: Message, frame: FrameName): message is MalformedFrame {
  return message.frame === "malformed" && message.id === FRAMES[frame].id;
}

function methodAsFloat(payload: Uint8Array, bigEndian: boolean): Frame | undefined {
  const id = new DataView(payload.buffer, payload.byteOffset).getFloat32(0, !bigEndian);
  const methods = Object.keys(CALIBRATION_METHODS) as CalibrationMethod[];
  const method = methods.find((name) => CALIBRATION_METHODS[name].id === id);
  return method && { frame: "kStartCal", method };
}
