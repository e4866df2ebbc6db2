import type { AnyComponent } from "@tcm-compass/core";
import { LogWriter } from "@tcm-compass/formats";
import type { FamilyReading, LogOptions, NorthReference, RowFormat } from "@tcm-compass/formats";
import { warn } from "../terminal/output.js";
import { LogFile, type Rotation } from "./log-file.js";
import { prepareLog } from "./prepare.js";

export interface OpenLogOptions
  extends
    Omit<LogOptions<AnyComponent>, "format" | "after" | "onClockStep" | "corrected">,
    Rotation {
  /** By default the file's name decides. */
  format?: RowFormat;
  deviation?: string;
}

export interface OpenLog {
  /** Whether the file had rows already. */
  readonly continued: boolean;
  /** Says that readings were lost before the next row, and names any other module that it is from. */
  markGap(otherUnit?: string): void;
  write(reading: FamilyReading, reference: NorthReference): Promise<void>;
  close(): Promise<void>;
}

/** Starts or continues a log. A new file appears only with its first row. */
export async function openLog(path: string, options: OpenLogOptions): Promise<OpenLog> {
  const format = options.format ?? (/\.(jsonl?|ndjson)$/i.test(path) ? "jsonl" : "csv");
  const layout = { ...options, format, corrected: options.deviation !== undefined };
  const { header } = new LogWriter(layout);
  const after = await prepareLog(path, header);
  const onClockStep = (warning: string): void => warn(`${path}: ${warning}`);
  const writer = new LogWriter({ ...layout, after, onClockStep });
  const file = new LogFile(path, header, options, after);
  return {
    continued: after !== undefined,
    markGap: (otherUnit) => (otherUnit ? writer.markOtherUnit(otherUnit) : writer.markGap()),
    write: (reading, reference) => file.write(writer.row(reading, reference), writer.time!),
    close: () => file.close(),
  };
}
