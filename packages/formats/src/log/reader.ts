import { ALL_COMPONENTS, COMPONENTS, tcmError } from "@tcm-compass/core";
import type { AnyComponent, Component } from "@tcm-compass/core";
import { MOST_TITLE_LINES, readLines, refuseOverlong } from "../text/lines.js";
import { badLine } from "../text/messages.js";
import type { Source } from "../text/source.js";
import type { LogRow, Warn } from "./cells.js";
import { JsonLinesReader } from "./json-lines.js";
import { TableReader } from "./table.js";

const WANTED =
  "A log is CSV with a header such as time,magX,magY,magZ, JSON Lines, or three columns of field values.";

export interface LogSummary {
  rows: number;
  /** Those of a TCM XB that some row has. */
  components: Component[];
  /** The same, with those of the other models. */
  allComponents: AnyComponent[];
  /** What was skipped or left out. Each names the first line of its kind. */
  warnings: string[];
}

/**
 * Reads a log of any size in flat memory: CSV, JSON Lines, or three bare columns of field values.
 * Throws `BAD_FILE`, naming the line and the cause, also if there is no row.
 */
export async function readLog(source: Source, onRow: (row: LogRow) => void): Promise<LogSummary> {
  const warnings = new Map<string, string>();
  const warn: Warn = (kind, line, text) => {
    if (!warnings.has(kind)) warnings.set(kind, `Line ${line}: ${text}`);
  };
  const names = Object.keys(ALL_COMPONENTS) as AnyComponent[];
  const seen = new Set<AnyComponent>();
  let reader: TableReader | JsonLinesReader = new TableReader(warn);
  let rows = 0;
  let titles = 0;

  for await (const lines of readLines(source)) {
    for (const line of lines) {
      refuseOverlong(line);
      // Files joined end to end keep their marks, and a power cut can leave a run of zeros.
      line.text = line.text.replace(/[\ufeff\0]/g, "");
      if (!rows && reader instanceof TableReader && /^\s*\{/.test(line.text)) {
        reader = new JsonLinesReader(warn);
      }
      const row = reader.read(line);
      if (row?.quaternion && Object.values(row.quaternion).some(Number.isNaN))
        delete row.quaternion;
      const present = row ? names.filter((name) => name in row) : [];
      if (present.length) {
        for (const name of present) seen.add(name);
        rows++;
        onRow(row!);
      } else if (!rows && line.text && ++titles > MOST_TITLE_LINES) {
        throw badLine(line.number, `there is still no reading. ${WANTED}`);
      }
    }
  }
  reader.end();
  if (!rows) throw tcmError("BAD_FILE", `The file holds no readings. ${WANTED}`);
  const allComponents = names.filter((name) => seen.has(name));
  const components = allComponents.filter((name): name is Component => name in COMPONENTS);
  return { rows, components, allComponents, warnings: [...warnings.values()] };
}
