import type { Traffic } from "@tcm-compass/core";
import {
  CAPTURE_HEADER,
  captureLine,
  describeEntry,
  formatHex,
  TrafficExplainer,
} from "@tcm-compass/formats";
import { download, TextFile } from "../../ui/files.js";
import { wayOf } from "./entries.js";
import { walkTraffic } from "./walk.js";

function walkAll(onChunk: (traffic: Traffic) => void): Promise<void> {
  return walkTraffic({ block: 0, offset: 0 }, onChunk);
}

export async function saveCapture(): Promise<void> {
  const file = new TextFile(CAPTURE_HEADER);
  await walkAll((traffic) => file.add(captureLine(traffic)));
  download("capture", "txt", file.parts);
}

export async function saveText(): Promise<void> {
  const file = new TextFile();
  const explainer = new TrafficExplainer(
    (entry) => {
      const time = new Date(entry.time!).toISOString();
      file.add(`${time}  ${wayOf(entry)}  ${describeEntry(entry)}  [${formatHex(entry.bytes)}]\n`);
    },
    { model: "unknown" },
  );
  await walkAll((traffic) => explainer.push(traffic));
  explainer.flush();
  download("traffic", "txt", file.parts);
}
