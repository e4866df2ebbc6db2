import { isTcmError, tcmError } from "@tcm-compass/core";
import { FIELD_UNITS, parseFieldUnit, readLog } from "@tcm-compass/formats";
import type { FieldUnit, LogColumns, LogRow } from "@tcm-compass/formats";
import { FieldAnalyzer } from "@tcm-compass/magnetics";
import { usageError } from "../frame/failure.js";
import { fileError, openInput } from "../frame/files.js";
import { printJson, warn } from "../frame/output.js";
import { printAnalysis } from "../views/analysis.js";

interface AnalyzeOptions {
  json?: boolean;
  columns?: string[];
  unit?: string;
}

const RECORD = "Record them with `tcm log --components magX,magY,magZ`.";

export async function analyze(options: AnalyzeOptions, file: string): Promise<void> {
  const { analyzer, unit } = await load(file, options.columns, unitOf(options));
  const analysis = analyzer.analyze();
  const inMicrotesla = !!unit && unit !== "counts";
  if (options.json) printJson({ ...analysis, unit: inMicrotesla ? "uT" : null });
  else printAnalysis(analysis, inMicrotesla);
}

function unitOf({ unit }: AnalyzeOptions): FieldUnit | undefined {
  const parsed = unit === undefined ? undefined : parseFieldUnit(unit);
  if (unit === undefined || parsed) return parsed;
  throw usageError(`--unit must be one of ${Object.keys(FIELD_UNITS).join(", ")}.`);
}

async function load(
  file: string,
  columns: string[] | undefined,
  unit: FieldUnit | undefined,
): Promise<{ analyzer: FieldAnalyzer; unit?: FieldUnit }> {
  const analyzer = new FieldAnalyzer();
  let seen: LogColumns | undefined;
  let complete = 0;
  const onRow = ({ magX, magY, magZ }: LogRow): void => {
    if (magX === undefined || magY === undefined || magZ === undefined) return;
    analyzer.add([magX, magY, magZ]);
    complete++;
  };
  try {
    const onColumns = (found: LogColumns): void => void (seen = found);
    const { rows, warnings } = await readLog(openInput(file), onRow, {
      columns,
      unit,
      fieldOnly: true,
      onColumns,
    });
    if (!complete) throw tcmError("BAD_FILE", `No row has all of magX, magY and magZ. ${RECORD}`);
    for (const warning of warnings) warn(`${file}: ${warning}`);
    if (complete < rows)
      warn(`${file}: ${rows - complete} of ${rows} rows lack a field value and are left out.`);
    return { analyzer, unit: seen?.unit };
  } catch (error) {
    throw fileError("read", file, withNextStep(error, seen));
  }
}

/** Adds the flags that answer a question about the columns. */
function withNextStep(error: unknown, seen: LogColumns | undefined): unknown {
  if (!isTcmError(error) || !seen?.problem || !error.message.includes(seen.problem)) return error;
  const example = seen.candidates.at(-1)?.join();
  const step = example
    ? `Name the field with --columns, as in --columns ${example}, and its unit with --unit.`
    : `If three of them are the field, name them with --columns. Otherwise: ${RECORD}`;
  return tcmError(error.code, `${error.message} ${step}`, error);
}
