/** What is measured: code for a compass `c`, and the module that it meets. */
import { MODELS } from "@tcm-compass/core";
import type { AnySimulatorOptions } from "@tcm-compass/simulator";

/** Left little-endian, in mils and streaming, so that the most is borrowed and put back. */
const FOREIGN: AnySimulatorOptions = {
  saved: { bigEndian: false, milOutput: true, trueNorth: true },
  start: "streaming",
};

export const STREAMING_TWELVE: AnySimulatorOptions = {
  savedOutput: { components: MODELS["tcm-xb"].components, streaming: true },
};

const CAREFUL: AnySimulatorOptions = { hardIron: 20, pace: 100, quirks: { scoreTime: 100 } };
const MANY_SETTINGS = `{ declination: -7.25, trueNorth: true, mountingRef: "x-up-90",
  userCalNumPoints: 18, baudRate: 9600, firTaps: 16, sampleDelay: 0.5 }`;
const CALIBRATE = ["c.calibrate({ points: 12, onPoint() {}, onAttitude() {} }).result", "c.save()"];

/** A promise of the third reading from a stream, which goes on. */
function streamed(options = "{}"): string {
  return `new Promise(done => (left => c.readings(() => --left || done(), ${options}))(3))`;
}

/** The calls are made in turn, and the compass is then closed. */
export type Operation = [calls: string[], module: AnySimulatorOptions];

export const OPERATIONS: Record<string, Operation> = {
  "a polled read": [["c.read()", "c.read()"], FOREIGN],
  "a sync read": [["c.syncRead()", "c.syncRead()"], FOREIGN],
  "a stream": [[streamed()], FOREIGN],
  "a stream in sync mode": [[streamed('{ mode: "sync" }')], FOREIGN],
  "a stream of all that a TRAX2 has": [
    [streamed(`{ rate: 5, components: "${MODELS.trax2.components}".split(",") }`)],
    { ...FOREIGN, model: "trax2" },
  ],
  "a read of an unknown type": [["c.read()"], { model: "targetpoint-tcm" }],
  "a save of a module found streaming twelve components": [["c.save()"], STREAMING_TWELVE],
  "reading all settings": [["c.settings()"], FOREIGN],
  "changing seven settings, and a save": [[`c.configure(${MANY_SETTINGS})`, "c.save()"], FOREIGN],
  "resetting coefficients, and sleep": [['c.resetCoefficients("mag", 1)', "c.sleep()"], FOREIGN],
  "refused values": [
    [
      "c.configure({ firTaps: [1, 1, 1, 1] }).catch(e => 0)",
      'c.settings(["gyro"]).catch(e => 0)',
      "new Promise(done => { try { c.calibrate({ magCoeffSet: 9 }); } catch (e) { done(); } })",
    ],
    {},
  ],
  "a stream from a silent module": [
    ["new Promise(done => c.readings(done, { onError: done }))"],
    { start: "off" },
  ],
  "a calibration, and a save": [CALIBRATE, { ...FOREIGN, ...CAREFUL, unsaved: { firTaps: 16 } }],
  "the same on a Prime": [CALIBRATE, { ...CAREFUL, model: "prime" }],
};
