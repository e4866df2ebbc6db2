import { tcmError } from "@tcm-compass/core";
import { readLog } from "@tcm-compass/formats";
import { FieldAnalyzer, type FieldAnalysis } from "@tcm-compass/magnetics";
import { fileError, openInput } from "../frame/files.js";
import { print, printJson, warn } from "../frame/output.js";
import { table } from "../frame/text.js";
import { printVerdict } from "../views/advice.js";

const NO_FIELD =
  "No row has all of magX, magY and magZ. Record them with `tcm log --components magX,magY,magZ`.";

export async function analyze({ json }: { json?: boolean }, file: string): Promise<void> {
  const analysis = (await load(file)).analyze();
  if (json) return printJson(analysis);
  print(`${table(figures(analysis))}\n`);
  const tone = { good: "good", recalibrate: "bad", disturbed: "bad", unknown: "doubtful" } as const;
  printVerdict(tone[analysis.verdict], analysis.summary, analysis.advice);
}

async function load(file: string): Promise<FieldAnalyzer> {
  const analyzer = new FieldAnalyzer();
  let complete = 0;
  try {
    const { rows, warnings } = await readLog(openInput(file), ({ magX, magY, magZ }) => {
      if (magX === undefined || magY === undefined || magZ === undefined) return;
      analyzer.add([magX, magY, magZ]);
      complete++;
    });
    if (complete === 0) throw tcmError("BAD_FILE", NO_FIELD);
    for (const warning of warnings) warn(`${file}: ${warning}`);
    if (complete < rows)
      warn(`${file}: ${rows - complete} of ${rows} rows lack a field value and are left out.`);
    return analyzer;
  } catch (error) {
    throw fileError("read", file, error);
  }
}

function figures(analysis: FieldAnalysis): string[][] {
  const { samples, shape, hardIron, strength, spreadPercent, correctedSpreadPercent } = analysis;
  const show = (value: number | null, unit = "", digits = 2): string =>
    value === null ? "unknown" : value.toFixed(digits).replace(/^-(?=[0.]+$)/, "") + unit;
  const logged = `${show(spreadPercent, " %")} as logged`;
  if (!shape)
    return [
      ["Samples", String(samples)],
      ["Spread of strength", logged],
    ];
  const offsets = hardIron.map((value, axis) => `${"XYZ"[axis]} ${show(value)}`);
  return [
    ["Samples", String(samples)],
    ["Hard iron", `${offsets.join("   ")}   (in the log's unit, normally µT)`],
    ["Soft iron", show(analysis.softIronPercent, " %")],
    [shape === "circle" ? "Level field" : "Field strength", show(strength)],
    ["Spread of strength", `${logged}, ${show(correctedSpreadPercent, " %")} once corrected`],
    ["Coverage", `${show(analysis.coveragePercent, " %", 0)} of a ${shape}`],
  ];
}
