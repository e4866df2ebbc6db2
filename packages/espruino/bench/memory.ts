/** Counts the variable blocks that the module takes when it runs from Storage. */
import { BUNDLE } from "../test/support/board.js";
import { CONNECT, finish, play, record } from "./playback.js";

/** Every variable exists beforehand, so that the figures are the module's alone. */
async function measure(
  count: number,
  start: string,
  batch: string,
  ready: string,
  replies: string[],
) {
  const code = `var compass, stop, blocks = { size: 0, loaded: 0, connected: 0, peak: 0, first: 0, last: 0 };
    var write = Serial2.write;
    Serial2.write = () => { blocks.peak = Math.max(blocks.peak, used()); write(); };
    var hundreds = 0, before = 0, used = () => process.memory().usage - before;
    function ready() { ${ready} }
    function next() {
      if (got < 100) return batch();
      // Counted in hundreds, since a large number would take a block of its own.
      got = 0;
      if (!hundreds++) blocks.first = used();
      if (hundreds <= ${count / 100}) return batch();
      blocks.last = used();
      ${finish("blocks")}
    }
    function batch() { ${batch} }
    function begin() {
      before = used();
      blocks.size = process.memory().blocksize;
      require("tcm");
      blocks.loaded = used();
      compass = ${CONNECT};
      blocks.connected = used();
      ${start};
    }
    require("Storage");
    setTimeout(begin, 0);`;
  return (await play({ module: BUNDLE, replies, code })).result;
}

export async function streamingBlocks(frames: number) {
  return measure(
    frames,
    "stop = compass.readings(listener)",
    "for (var i = 0; i < 100; i++) onData(frames[i & 15]); setTimeout(next, 0);",
    "later(next, 50);",
    await record(`${CONNECT}.readings(listener)`),
  );
}

export async function pollingBlocks(frames: number) {
  return measure(
    frames,
    "batch()",
    "compass.read().then(listener).then(() => { setTimeout(next, 0); });",
    "setTimeout(onData, 0, frames[got & 15]);",
    await record(`${CONNECT}.read()`),
  );
}
