import { isTcmError, tcmError } from "@tcm-compass/core";
import { FIELD_UNITS, parseFieldUnit, readLog } from "@tcm-compass/formats";
import type { FamilyLogRow, FieldUnit, LogColumns, ReadLogOptions } from "@tcm-compass/formats";
import { FieldAnalyzer, rankFieldColumns } from "@tcm-compass/magnetics";
import { usageError } from "../process/failure.js";
import { readInput } from "../process/files.js";
import { printJson, warn } from "../terminal/output.js";
import { printAnalysis } from "../views/analysis.js";

interface AnalyzeOptions {
  json?: boolean;
  columns?: string[];
  unit?: string;
}

const RECORD = "Record them with `tcm log --components magX,magY,magZ`.";

function unitOf({ unit }: AnalyzeOptions): FieldUnit | undefined {
  const parsed = unit === undefined ? undefined : parseFieldUnit(unit);
  if (unit === undefined || parsed) return parsed;
  throw usageError(`--unit must be one of ${Object.keys(FIELD_UNITS).join(", ")}.`);
}

export async function analyze(options: AnalyzeOptions, file: string): Promise<void> {
  const unit = unitOf(options);
  const analyzer = new FieldAnalyzer();
  let seen: LogColumns | undefined;
  const numbers: number[][] = [];
  let complete = 0;
  const onRow = (row: FamilyLogRow): void => {
    const { magX, magY, magZ } = row;
    if (magX === undefined || magY === undefined || magZ === undefined) return;
    analyzer.add([magX, magY, magZ], row);
    complete++;
  };
  const how: ReadLogOptions = {
    columns: options.columns,
    unit,
    fieldOnly: true,
    motion: true,
    onColumns: (found) => (seen = found),
    onNumbers: (row) => numbers.push(row),
  };
  const { rows, warnings } = await readInput(file, async (bytes) => {
    const summary = await readLog(bytes, onRow, how).catch((error: unknown) => {
      throw withNextStep(error, seen, numbers);
    });
    if (complete) return summary;
    throw tcmError("BAD_FILE", `No row has all of magX, magY and magZ. ${RECORD}`);
  });
  for (const warning of warnings) warn(`${file}: ${warning}`);
  if (complete < rows)
    warn(`${file}: ${rows - complete} of ${rows} rows lack a field value and are left out.`);

  const analysis = analyzer.analyze();
  const inMicrotesla = !!seen?.unit && seen.unit !== "counts";
  if (options.json) printJson({ ...analysis, unit: inMicrotesla ? "uT" : null });
  else printAnalysis(analysis, inMicrotesla);
}

/** Adds the flags that answer a question about the columns. */
function withNextStep(error: unknown, seen: LogColumns | undefined, numbers: number[][]): unknown {
  if (!isTcmError(error) || !seen?.problem || !error.message.includes(seen.problem)) return error;
  const flags = rankFieldColumns(numbers, seen.candidates).map((one) => `--columns ${one.join()}`);
  const none = numbers.length ? "No three of them move like a turning magnetometer. " : "";
  const step = flags.length
    ? `By its values, the field is likely ${flags.join(" or ")}. Give that, and its unit with --unit.`
    : `${none}If you know the field, name it with --columns and its unit with --unit. Otherwise: ${RECORD}`;
  return tcmError(error.code, `${error.message} ${step}`, error);
}
