import { MODELS } from "@tcm-compass/core";
import { describeOutput } from "../health/settings.js";
import type { Experiment, Subject } from "./bench.js";

/** Neither the order of the IDs nor the usual one. */
const ODD_ORDER = ["roll", "heading", "calStatus", "pitch"] as const;

const HOW_TO_TELL =
  "Only a save can tell: choose another list, save, switch the module off and on, and look.";

/** A module shows what it has stored only at power-on, and no frame restarts it. */
function evidenceOfSaving({ model, output }: Subject): string {
  if (MODELS[model].savesOutput) return `On a ${MODELS[model].label} it should. ${HOW_TO_TELL}`;
  const found = output.components.filter((name) => name !== "headingStatus").join();
  const signs = [
    ...(found === "heading,pitch,roll" ? [] : ["a list other than heading, pitch, roll"]),
    ...(output.streaming ? ["a running stream"] : []),
  ];
  if (!signs.length) return HOW_TO_TELL;
  return (
    `It was found with ${signs.join(" and ")}. If no other program has spoken to it since ` +
    "power-on, that was stored."
  );
}

export const listAndStream: Experiment = {
  title: "the component list and the stream",
  async run(bench) {
    bench.note("outputAsFound", "What was it set to send?", describeOutput(bench.subject.output));
    const order = Object.keys(await bench.read(ODD_ORDER)).join();
    bench.note("listKeepsOrder", "Do readings keep the list's order?", order === ODD_ORDER.join());
    const question = "Does a save store the list and the stream?";
    bench.leaveOpen("savesOutput", question, evidenceOfSaving(bench.subject));
  },
};
