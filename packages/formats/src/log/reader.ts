import { hasComponent, tcmError, type AnyComponent, type Component } from "@tcm-compass/core";
import type { LogRow } from "../deprecated.js";
import { COMPONENT_NAMES } from "../readings/reading.js";
import { MOST_TITLE_LINES, readLines, refuseOverlong, type Line } from "../text/lines.js";
import { badLine, quote } from "../text/messages.js";
import type { Source } from "../text/source.js";
import type { RowReader, Warn } from "./cells.js";
import { AXES, FieldPicker, type ReadLogOptions } from "./columns/picker.js";
import { withoutHoles } from "./holes.js";
import { jsonLinesReader } from "./layouts/json-lines.js";
import { labelledReader } from "./layouts/labelled.js";
import { layoutOf } from "./layouts/detect.js";
import { TableReader } from "./layouts/table.js";
import { OTHER_UNIT_COMMENT } from "./writer.js";

const WANTED =
  "A log is CSV with a header such as time,magX,magY,magZ, JSON Lines, lines such as X: 1 Y: 2 Z: 3, or three columns of field values.";

const OTHER_UNIT_WARNING =
  "the rows from here on come from another module, with its own calibration.";

/** The layout is told from this many lines, so that half are rows even after the longest preamble. */
const HEAD_LINES = 2 * MOST_TITLE_LINES;
/** At most this many lines go to `onNumbers`, so that a large file is refused quickly. */
const MOST_UNDECIDED = 100_000;

/** What a serial monitor or terminal program puts before each line. */
const STAMP = /^\s*(\d\d?:\d\d:\d\d[.,:\d]* ?-?>|\[[^\]]{0,40}\d:\d\d:\d\d[^\]]{0,20}\]) ?/;

export interface LogSummary {
  rows: number;
  /** @deprecated Use `allComponents`. This has only the TCM XB's. */
  components: Component[];
  /** The components that some row has. */
  allComponents: AnyComponent[];
  /** What was skipped or left out. Each names the first line of its kind. */
  warnings: string[];
}

/** The lines of a log in batches, of which the first is long enough to show the layout. */
async function* batchesOf(source: Source, warn: Warn): AsyncGenerator<Line[], void> {
  let head: Line[] | undefined = [];
  for await (const lines of readLines(source)) {
    const batch: Line[] = [];
    for (const raw of lines) {
      refuseOverlong(raw);
      // Files joined end to end keep their byte-order marks.
      raw.text = raw.text.replaceAll("\ufeff", "");
      const line = withoutHoles(raw, warn);
      line.text = line.text.replace(STAMP, "");
      if (line.text) (head ?? batch).push(line);
      if (!head || head.length < HEAD_LINES) continue;
      yield head;
      head = undefined;
    }
    if (!head) yield batch;
  }
  if (head) yield head;
}

function whyNoRows(titles: string[] | undefined, first: Line | undefined): string {
  if (titles) return `The file holds no readings under its header, ${quote(titles.join())}.`;
  if (!first) return "The file holds no readings: it is empty.";
  return `The file holds no readings in a layout that we know. It begins with ${quote(first.text)}. ${WANTED}`;
}

/**
 * Reads a log of any size in flat memory: a table with or without a header, JSON Lines, or labelled
 * lines. Throws `BAD_FILE`, naming the line and the cause, also if there is no row.
 */
export async function readLog(
  source: Source,
  onRow: (row: LogRow) => void,
  options: ReadLogOptions = {},
): Promise<LogSummary> {
  const warnings = new Map<string, string>();
  const warn: Warn = (kind, line, text) => {
    if (!warnings.has(kind)) warnings.set(kind, `Line ${line}: ${text}`);
  };
  const picker = new FieldPicker(options, warn);
  const seen = new Set<AnyComponent>();
  let read: RowReader | undefined;
  let table: TableReader | undefined;
  let first: Line | undefined;
  let rows = 0;
  let titles = 0;
  let otherUnit: string | undefined;

  function readerFor(head: readonly Line[]): RowReader {
    const layout = layoutOf(head);
    if (layout === "json") return jsonLinesReader(head, picker, warn);
    if (layout === "labelled") return labelledReader(head, picker, warn);
    table = new TableReader(layout === "headed" ? undefined : layout, picker, warn);
    return table.read.bind(table);
  }

  for await (const lines of batchesOf(source, warn)) {
    read ??= readerFor(lines);
    first ??= lines[0];
    for (const line of lines) {
      if (line.text.startsWith(OTHER_UNIT_COMMENT)) {
        otherUnit = line.text.slice(OTHER_UNIT_COMMENT.length);
        continue;
      }
      const row = read(line);
      if (row && otherUnit) [row.otherUnit, otherUnit] = [otherUnit, undefined];
      if (row?.otherUnit && rows) warn("unit", line.number, OTHER_UNIT_WARNING);
      if (row?.quaternion && Object.values(row.quaternion).some(Number.isNaN))
        delete row.quaternion;
      const present = row ? COMPONENT_NAMES.filter((name) => name in row) : [];
      if (row && (present.length || options.fieldOnly)) {
        for (const name of present) seen.add(name);
        rows++;
        onRow(row);
      } else if (picker.undecided) {
        if (++titles > MOST_UNDECIDED) throw tcmError("BAD_FILE", picker.problem!);
      } else if (!rows && ++titles > MOST_TITLE_LINES) {
        throw badLine(line.number, `there is still no reading. ${picker.problem ?? WANTED}`);
      }
    }
  }
  if (picker.undecided) throw tcmError("BAD_FILE", picker.problem!);
  table?.end();
  if (!rows) throw tcmError("BAD_FILE", picker.problem ?? whyNoRows(table?.titles, first));
  const lacking = AXES.filter((axis) => !seen.has(axis));
  if (options.fieldOnly && lacking.length) {
    const cause = picker.problem ?? `There is no value for ${lacking.join(" or ")}.`;
    throw tcmError("BAD_FILE", `No row has all of magX, magY and magZ. ${cause}`);
  }
  const allComponents = COMPONENT_NAMES.filter((name) => seen.has(name));
  const components = allComponents.filter((name): name is Component =>
    hasComponent("tcm-xb", name),
  );
  return { rows, components, allComponents, warnings: [...warnings.values()] };
}
