import { ALL_COMPONENTS, ALL_FRAMES, Decoder, encode } from "@tcm-compass/core";
import type { AnyMessage, Compass, ModuleOutput, Transport } from "@tcm-compass/core";
import { activity, CALIBRATION } from "./activity.js";
import { applied, output } from "./module-settings.js";

function listMessage({ components }: ModuleOutput): AnyMessage {
  const ids = components.map((item) => (typeof item === "number" ? item : ALL_COMPONENTS[item].id));
  // Given as bytes, since the list may hold IDs that have no name.
  const payload = Uint8Array.of(ids.length, ...ids);
  return { frame: "unknown", id: ALL_FRAMES.kSetDataComponents.id, payload };
}

/** A closing page can await no reply, so it sends the owner's pace, list and stream unconfirmed. */
export class LastWords {
  /** The line to connect with. */
  readonly transport: Transport;

  #said = false;
  #pollFlag?: number;

  constructor(private readonly line: Transport) {
    // The driver's own closing would begin by stopping the stream, and get no further.
    this.transport = { ...line, write: (bytes) => void (this.#said || line.write(bytes)) };
  }

  /** Modules differ in the flag that means polled. It shows when the driver reads the mode. */
  async prepare(compass: Compass): Promise<void> {
    if (!applied.value?.acquisitionMode) return;
    let flag: number | undefined;
    const decoder = new Decoder((message) => {
      if (message.frame === "kGetAcqParamsResp") flag = message.modeFlag;
    }, compass.info);
    const stop = compass.on("traffic", ({ direction, bytes }) => {
      if (direction === "received") decoder.push(bytes);
    });
    const { acquisitionMode } = await compass.settings(["acquisitionMode"]).finally(stop);
    decoder.flush();
    if (flag !== undefined) this.#pollFlag = acquisitionMode === "poll" ? flag : 1 - flag;
  }

  say(): void {
    const messages: AnyMessage[] = [
      { frame: "kStopContinuousMode" },
      ...(activity.value === CALIBRATION ? [{ frame: "kStopCal" } as const] : []),
      ...this.#pace(),
      listMessage(output.value!),
      ...(output.value!.streaming ? [{ frame: "kStartContinuousMode" } as const] : []),
    ];
    const { bigEndian } = applied.value!;
    const bytes = messages.flatMap((message) => [...encode(message, { bigEndian })]);
    this.#said = true;
    // One write, as a second would wait for the first and the page may not live that long.
    this.line.write(Uint8Array.from(bytes));
  }

  #pace(): AnyMessage[] {
    if (this.#pollFlag === undefined) return [];
    const {
      acquisitionMode,
      flushFilter = false,
      acquireDelay = 0,
      sampleDelay = 0,
    } = applied.value!;
    const modeFlag = acquisitionMode === "poll" ? this.#pollFlag : 1 - this.#pollFlag;
    return [{ frame: "kSetAcqParams", modeFlag, flushFilter, acquireDelay, sampleDelay }];
  }
}
