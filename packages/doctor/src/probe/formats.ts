import { ALL_FRAMES } from "@tcm-compass/core";
import { hex, type Experiment, type RawMessage } from "./bench.js";

/** The serial number of the TRAX2, and the stability check of the Prime. */
const SERIAL_NUMBER = { request: 52, reply: 53 };
const STABLE_CHECK_SETTING = 11;

/** The order in PNI's manual, plain little-endian, and no change. */
const FLOAT64_ORDERS = ["DCBA HGFE", "HGFE DCBA", "ABCD EFGH"];

export const identity: Experiment = {
  title: "identity and undocumented frames",
  async run(bench) {
    const { type, revision } = await bench.ask({ frame: "kGetModInfo" }, "kGetModInfoResp");
    bench.note("identity", "What are its type and revision?", `${type} ${revision}`);

    async function tryUndocumented(
      id: string,
      question: string,
      request: RawMessage,
      replyId: number,
    ): Promise<void> {
      const reply = await bench.tryAsk(request, replyId);
      const remark = reply && "payload" in reply ? `Payload: ${hex(reply.payload)}` : undefined;
      bench.note(id, question, reply !== undefined, remark);
    }
    await tryUndocumented(
      "serialNumber",
      "Does it answer frame 52, the serial number?",
      { frame: "unknown", id: SERIAL_NUMBER.request, payload: new Uint8Array() },
      SERIAL_NUMBER.reply,
    );
    await tryUndocumented(
      "stableCheck",
      "Does it have setting 11, the stability check?",
      {
        frame: "unknown",
        id: ALL_FRAMES.kGetConfig.id,
        payload: Uint8Array.of(STABLE_CHECK_SETTING),
      },
      ALL_FRAMES.kGetConfigResp.id,
    );
  },
};

export const littleEndian: Experiment = {
  title: "little-endian mode",
  needs: { settings: ["firTaps"] },
  async run(bench) {
    const { type } = await bench.ask({ frame: "kGetModInfo" }, "kGetModInfoResp");
    const { taps } = await bench.ask({ frame: "kGetFIRFilters" }, "kGetFIRFiltersResp");
    await bench.set("bigEndian", false);
    const filter = await bench.watch({ frame: "kGetFIRFilters" });
    const turned = await bench.ask({ frame: "kGetModInfo" }, "kGetModInfoResp");
    await bench.set("bigEndian", true);

    const order = FLOAT64_ORDERS.find((each) => hex(filter.bytes).includes(spell(taps[0]!, each)));
    const question = "In which order are the bytes of a Float64?";
    if (order) bench.note("float64Order", question, order);
    else bench.leaveOpen("float64Order", question, "In none that is known. See the traffic.");
    bench.note("reversedIdentity", "Are type and revision reversed?", turned.type !== type);
  },
};

/** The bytes of a Float64 in the given order, where A is the most significant. */
function spell(value: number, order: string): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  return hex(
    [...order.replace(" ", "")].map((letter) => view.getUint8("ABCDEFGH".indexOf(letter))),
  );
}
