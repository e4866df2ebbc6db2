import { ALL_FRAMES } from "@tcm-compass/core";
import { framesOf, type Experiment } from "./bench.js";

/** One reading may be a late answer to a poll. */
const READINGS_IN_A_STREAM = 2;

export const flagAsFound: Experiment = {
  title: "acquisition parameters as found",
  needs: { settings: ["acquisitionMode"] },
  async run(bench) {
    const { modeFlag } = await bench.ask({ frame: "kGetAcqParams" }, "kGetAcqParamsResp");
    const remark = "This is the factory's value only if no one has changed it.";
    bench.note("flagAsFound", "What does the acquisition flag hold?", String(modeFlag), remark);
  },
};

export const acquisitionFlag: Experiment = {
  title: "polling and streaming",
  needs: { settings: ["acquisitionMode"] },
  async run(bench) {
    const polls: number[] = [];
    const streams: number[] = [];
    let listens: boolean | undefined;
    for (const modeFlag of [0, 1]) {
      const parameters = { modeFlag, flushFilter: false, acquireDelay: 0, sampleDelay: 0 };
      await bench.ask({ frame: "kSetAcqParams", ...parameters }, "kSetAcqParamsDone");
      if (await bench.tryAsk({ frame: "kGetData" }, ALL_FRAMES.kGetDataResp.id))
        polls.push(modeFlag);
      const heard = await bench.watch({ frame: "kStartContinuousMode" });
      if (framesOf(heard, "kGetDataResp").length >= READINGS_IN_A_STREAM) {
        streams.push(modeFlag);
        listens ??= await bench.takesCommands();
      }
      await bench.watch({ frame: "kStopContinuousMode" }, 200);
    }
    bench.note("streamsWithFlag", "Which flag lets the module stream?", which(streams));
    bench.note("pollsWithFlag", "With which flag does it answer kGetData?", which(polls));
    const question = "Does it answer commands while streaming?";
    if (listens === undefined) bench.leaveOpen("commandsInStream", question, "It never streamed.");
    else bench.note("commandsInStream", question, listens);
  },
};

function which(flags: readonly number[]): string {
  return ["neither", String(flags[0]), "both"][flags.length]!;
}
