/** Counts the variable blocks that the module takes when it runs from Storage. */
import type { SimulatorOptions } from "@tcm-compass/simulator";
import { BUNDLE } from "../test/support/board.js";
import { CONNECT, FRAMES, playback, record } from "./playback.js";

/** Gives a promise of `count` readings from a stream, which goes on. */
const streamed = (count: number, options = "{}"): string =>
  `new Promise(done => (left => c.readings(() => --left || done(), ${options}))(${count}))`;

/** Left little-endian, in mils and streaming, so that the most is borrowed and put back. */
const FOREIGN: SimulatorOptions = {
  saved: { bigEndian: false, milOutput: true, trueNorth: true },
  start: "streaming",
};
const CAREFUL: SimulatorOptions = { hardIron: 20, operator: "careful" };
const EVERY_COMPONENT = `"heading pitch roll temperature distortion calStatus accelX accelY accelZ
  magX magY magZ gyroX gyroY gyroZ quaternion headingStatus"`.replace(/\s+/g, " ");
const MANY_SETTINGS = `{ declination: -7.25, trueNorth: true, mountingRef: "x-up-90",
  userCalNumPoints: 18, baudRate: 9600, firTaps: 16, sampleDelay: 0.5 }`;
const CALIBRATE = "c.calibrate({ onPoint() {}, onAttitude() {} }).result; c.save()";

/** What is done in turn with a compass `c`, which is then closed, and the module that it is done to. */
export const OPERATIONS: Record<string, [code: string, module: SimulatorOptions]> = {
  "a polled read": ["c.read()", FOREIGN],
  "a sync read": ["c.syncRead(); c.syncRead()", FOREIGN],
  "a stream": [streamed(3), FOREIGN],
  "a stream of all that a TRAX2 has": [
    streamed(3, `{ components: ${EVERY_COMPONENT}.split(" ") }`),
    { ...FOREIGN, model: "trax2" },
  ],
  "a read of an unknown type": ["c.read()", { model: "targetpoint-tcm" }],
  "reading all settings": ["c.settings()", FOREIGN],
  "changing seven settings, and a save": [`c.configure(${MANY_SETTINGS}); c.save()`, FOREIGN],
  "resetting coefficients, and sleep": ['c.resetCoefficients("mag", 1); c.sleep()', FOREIGN],
  "a calibration, and a save": [CALIBRATE, { ...FOREIGN, ...CAREFUL, unsaved: { firTaps: 16 } }],
  "the same on a TRAX2": [CALIBRATE, { ...CAREFUL, model: "trax2" }],
};

/** The fewest free blocks, to within ten, with which an operation does just what it did in the `vm`. */
export async function peakBlocks([code, options]: [string, SimulatorOptions]): Promise<number> {
  const steps = `[${`${code}; c.close()`.split("; ").map((step) => `() => ${step}`)}]`;
  const { tape, written } = await record(
    `(c => ${steps}.reduce((before, step) => before.then(step), Promise.resolve()))(${CONNECT})`,
    options,
  );
  using board = playback(BUNDLE, tape);

  async function fitsIn(blocks: number): Promise<boolean> {
    const { result } = await board.run(`
      var c, ballast = [], steps = ${steps}, done = 0;
      function next() {
        if (done < steps.length) steps[done++]().then(next);
        else finish({ written: written, starved: E.getErrorFlags().includes("MEMORY") });
      }
      function begin() {
        require("Storage");
        for (var spare; (spare = process.memory().free - ${blocks}) > 0; ) {
          ballast.push(spare < 9 ? 0 : new ArrayBuffer(Math.min(spare - 6, 4000) * process.memory().blocksize));
        }
        c = ${CONNECT};
        next();
        play();
      }
      realTimeout(begin, 0);`);
    return !result.starved && result.written === written;
  }

  let [tooFew, enough] = [600, 3160];
  if (!(await fitsIn(enough))) throw new Error(`${code} does not finish in ${enough} blocks.`);
  while (enough - tooFew > 10) {
    const middle = (tooFew + enough) / 2;
    if (await fitsIn(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

/** Every variable exists beforehand, so that the figures are the module's alone. */
async function steadyBlocks(recorded: string, code: string): Promise<Record<string, number>> {
  const { tape } = await record(`(c => ${recorded})(${CONNECT})`);
  using board = playback(BUNDLE, tape);
  const { result } = await board.run(`
    var c, frames = ${JSON.stringify(FRAMES)}.map(atob), before = 0, count = 0;
    var blocks = { size: 0, loaded: 0, connected: 0, first: 0, last: 0 };
    var used = () => process.memory().usage - before;
    ${code}
    function begin() {
      before = used();
      blocks.size = process.memory().blocksize;
      require("tcm");
      blocks.loaded = used();
      c = ${CONNECT};
      blocks.connected = used();
      work();
      play();
    }
    require("Storage");
    realTimeout(begin, 0);`);
  return result;
}

export function streamingBlocks(frames: number): Promise<Record<string, number>> {
  const feed = (count: number): string =>
    `for (i = 0; i < ${count}; i++) onData(frames[i & 15]); i = 0;`;
  return steadyBlocks(
    streamed(3),
    `function work() { c.readings(() => { if (count < 3 && ++count === 3) realTimeout(feed, 0); }); }
    function feed(i) {
      ${feed(100)} blocks.first = used();
      ${feed(frames)} blocks.last = used();
      finish(blocks);
    }`,
  );
}

export function pollingBlocks(reads: number): Promise<Record<string, number>> {
  return steadyBlocks(
    `(next => (next = left => left && c.read().then(() => next(left - 1)))(${reads + 20}))()`,
    `function work() { c.read().then(() => { setTimeout(measure, 0); }); }
    function measure() {
      if (++count === 20) blocks.first = used();
      if (count < ${reads + 20}) return work();
      blocks.last = used();
      finish(blocks);
    }`,
  );
}
