import { MODELS, type ModelName } from "@tcm-compass/core";
import { describeEntry, entryJson, readTraffic, TrafficExplainer } from "@tcm-compass/formats";
import type { AnyTrafficEntry, TrafficOptions } from "@tcm-compass/formats";
import { readInput } from "../process/files.js";
import { stopSignal } from "../process/stop.js";
import { note, warn, write } from "../terminal/output.js";
import { plural } from "../terminal/text.js";

interface DecodeOptions extends Pick<TrafficOptions, "input"> {
  json?: boolean;
  model?: ModelName;
}

const WAYS = { sent: "TX ", received: "RX " };

const NO_FRAME =
  "No frame has a good CRC. Check that it was recorded at the module's baud rate, or name the " +
  "kind of file with --input.";

/** A tap that gives no date has its local times in 1970. */
function timeText(time: number): string {
  const date = new Date(time);
  if (date.getFullYear() > 1970) return date.toISOString();
  return `${date.toTimeString().slice(0, 8)}${date.toISOString().slice(-5, -1)}`;
}

/** Gives a line for each entry, and one more where the byte order or the model shows or changes. */
function textView(): (entry: AnyTrafficEntry) => string {
  let bigEndian: boolean | undefined;
  let model: ModelName | undefined;
  return (entry) => {
    const { time, direction, offset } = entry;
    const when = time === undefined ? "" : `${timeText(time)} `;
    const place = `${when}${direction ? WAYS[direction] : ""}${String(offset).padStart(8)}`;
    const line = `${place}  ${describeEntry(entry)}`;
    if (entry.kind !== "frame") return line;
    let notes = "";
    if (entry.model && entry.model !== model) {
      model = entry.model;
      notes += `# ${MODELS[model].label} from here\n`;
    }
    if (entry.byteOrder !== "assumed" && entry.bigEndian !== bigEndian) {
      bigEndian = entry.bigEndian;
      notes += `# ${bigEndian ? "big" : "little"}-endian from here (${entry.byteOrder})\n`;
    }
    return notes + line;
  };
}

export async function decode(
  { json, input, model = "unknown" }: DecodeOptions,
  path: string,
): Promise<void> {
  const show = json ? entryJson : textView();
  const counts = { frame: 0, damage: 0, "wake-up": 0 };
  let damagedBytes = 0;
  let text = "";
  const explainer = new TrafficExplainer(
    (entry) => {
      counts[entry.kind]++;
      if (entry.kind === "damage") damagedBytes += entry.length;
      text += `${show(entry)}\n`;
    },
    { model },
  );
  const print = (): Promise<void> => {
    const lines = text;
    text = "";
    return write(lines);
  };

  const onWarning = (warning: string): void => warn(`${path}: ${warning}`);
  await readInput(path, async (bytes) => {
    for await (const chunk of readTraffic(bytes, { input, onWarning })) {
      explainer.push(chunk);
      if (text) await print();
      if (stopSignal.aborted) return;
    }
  });
  if (stopSignal.aborted) return;
  explainer.flush();
  await print();
  const damage = `${plural(damagedBytes, "damaged byte")} in ${plural(counts.damage, "place")}`;
  note(`${plural(counts.frame, "frame")}, ${counts.damage ? damage : "no damage"}.`);
  if (!counts.frame && counts.damage) warn(NO_FRAME);
}
