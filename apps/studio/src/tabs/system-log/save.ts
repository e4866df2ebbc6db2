import { CAPTURE_HEADER, captureLine, describeEntry, formatHex } from "@tcm-compass/formats";
import { download, TextFile } from "../../ui/files.js";
import { explainerFor, wayOf } from "./entries.js";
import { walkTraffic } from "./walk.js";

export async function saveCapture(): Promise<void> {
  const file = new TextFile(CAPTURE_HEADER);
  await walkTraffic((traffic) => file.add(captureLine(traffic)));
  download("capture", "txt", file.parts);
}

export async function saveText(): Promise<void> {
  const file = new TextFile();
  const explainer = explainerFor((entry) => {
    const time = new Date(entry.time!).toISOString();
    file.add(`${time}  ${wayOf(entry)}  ${describeEntry(entry)}  [${formatHex(entry.bytes)}]\n`);
  });
  await walkTraffic((traffic) => explainer.push(traffic));
  explainer.flush();
  download("traffic", "txt", file.parts);
}
