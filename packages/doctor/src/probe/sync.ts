import { encode } from "@tcm-compass/core";
import { framesOf, type Bench, type Experiment, type Heard, type RawMessage } from "./bench.js";

const WAKE_BYTE = 0xff;
/** The longer of the two delays that PNI gives between the wake-up byte and a command. */
const WAKE_MS = 7;

/** Wakes the module and sends, and gives all that comes from the wake-up byte on. */
async function wakeAndWatch(bench: Bench, message: RawMessage): Promise<Heard> {
  const waking = await bench.sendAndListen(Uint8Array.of(WAKE_BYTE), WAKE_MS);
  const { bytes, messages } = await bench.watch(message);
  return {
    bytes: Uint8Array.of(...waking.bytes, ...bytes),
    messages: [...waking.messages, ...messages],
  };
}

export const syncMode: Experiment = {
  title: "sync mode",
  needs: { frames: ["kSyncRead"], components: ["temperature"] },
  async run(bench) {
    await bench.read(["temperature", "heading"]);
    const entering = await bench.watch({ frame: "kSetSyncMode", sync: true });
    const entered = framesOf(entering, "kSetSyncModeResp").length > 0;
    bench.note("syncMode", "Does it enter sync mode?", entered);
    if (!entered) return;
    const atOnce = framesOf(entering, "kGetDataResp").length > 0;
    bench.note("syncReadsOnEntry", "Does it send a reading on entering?", atOnce);

    const heard = await wakeAndWatch(bench, { frame: "kSyncRead" });
    const [reply] = framesOf(heard, "kGetDataResp");
    const contents = reply && ("temperature" in reply.reading ? "the chosen components" : "angles");
    bench.note("syncReply", "What does a sync read carry?", contents ?? "no reply");
    const announces = framesOf(heard, "kPowerUpDone").length > 0;
    bench.note("syncAnnouncesWake", "Does each wake send kPowerUpDone?", announces);
    const framed = heard.messages.reduce((sum, message) => sum + encode(message).length, 0);
    bench.note("syncJunk", "Does each wake send stray bytes?", heard.bytes.length > framed);

    const other = await wakeAndWatch(bench, { frame: "kGetModInfo" });
    const obeys = framesOf(other, "kGetModInfoResp").length > 0;
    bench.note("commandsInSync", "Does it answer other commands in sync mode?", obeys);
    await wakeAndWatch(bench, { frame: "kSetSyncMode", sync: false });
  },
};
