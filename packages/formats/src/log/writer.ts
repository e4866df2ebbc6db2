import { ALL_COMPONENTS, type AnyComponent, type Component } from "@tcm-compass/core";
import { isAngle, type FamilyReading, type NorthReference } from "../readings/reading.js";
import { clockStepWarning, watchClock } from "./clock-steps.js";
import { cellOf, cellsOf, columnsOf, lineOf, type RowFormat } from "./rows.js";

export const LOG_FORMAT = "tcm-log";
export const LOG_VERSION = 1;
/** A CSV log has no column for this, and its readers have always skipped comments. */
export const OTHER_UNIT_COMMENT = "# Another module from here on is ";

/** In ASCII, which every spreadsheet opens alike. */
const UNIT_NAMES = {
  "°": "deg",
  "°/s": "dps",
  "°C": "degC",
  g: "g",
  µT: "uT",
  "": undefined,
} as const;

export interface LogOptions<C extends AnyComponent = Component> {
  format: RowFormat;
  components: readonly C[];
  /** Whether the angles of the readings are mils. */
  mils?: boolean;
  /** Whether the rows have the `disturbed` of their readings. */
  watchField?: boolean;
  /** Whether `heading` is corrected for deviation. The rows then have `moduleHeading` too. */
  corrected?: boolean;
  /** When appending: the time of the last row so far. The first new row is marked as a gap. */
  after?: number;
  /**
   * For live readings: the writer watches the system's clock, marks the row after each step as a
   * gap, and calls this. Without it, only a time that goes back is marked.
   */
  onClockStep?: (warning: string) => void;
}

/** Makes the text of a log: `header` at the top of each file, then a `row` for each reading. */
export class LogWriter {
  readonly header: string;

  readonly #options: LogOptions<AnyComponent>;
  readonly #stepBefore?: (time: number) => number;
  #last?: number;
  /** The time of the last reading. Its row's may be a little later, to keep the times apart. */
  #lastRead: number;
  #gap: boolean;
  #otherUnit?: string;

  constructor(options: LogOptions<AnyComponent>) {
    const { format, components, mils, watchField, corrected, after } = options;
    this.#options = options;
    this.#stepBefore = options.onClockStep && watchClock();
    this.#last = after;
    this.#lastRead = after ?? -Infinity;
    this.#gap = after !== undefined;
    const units: Record<string, string | undefined> = {};
    for (const name of components) {
      const unit = mils && isAngle(name) ? "mil" : UNIT_NAMES[ALL_COMPONENTS[name].unit];
      for (const column of columnsOf(name)) units[column] = unit;
    }
    if (watchField) units.disturbed = undefined;
    if (corrected) units.moduleHeading = mils ? "mil" : "deg";
    Object.assign(units, { north: undefined, declination: "deg", gap: "s" });
    const columns = Object.entries(units).map(([name, unit]) => (unit ? `${name}_${unit}` : name));
    const head = { format: LOG_FORMAT, version: LOG_VERSION, components, units };
    this.header =
      format === "csv"
        ? `time,${columns.join(",")},logVersion\n`
        : `${JSON.stringify(watchField ? { ...head, watchField } : head)}\n`;
  }

  /** The time of the last row. */
  get time(): number | undefined {
    return this.#last;
  }

  /** Says that readings were lost before the next row. Give it to `readings` as `onGap`. */
  readonly markGap = (): void => {
    this.#gap = true;
  };

  /** Says that the rows from the next on come from another module, as `describeModule` names it. */
  markOtherUnit(name: string): void {
    this.#gap = true;
    // Part of the name is the module's own text, which must not start a cell or a formula.
    this.#otherUnit = name.replaceAll(",", "").replace(/[^\w ().]/g, "?");
  }

  /** One line, after a comment if CSV marks another unit. Its time may be before the last row's. */
  row(reading: FamilyReading, { north, appliedDeclination }: NorthReference): string {
    const { format, components, watchField, corrected } = this.#options;
    const time = this.#timeOf(reading);
    const cells = cellsOf({ ...reading, time }, components, watchField);
    if (corrected) cells.moduleHeading = cellOf(reading.moduleHeading);
    cells.north = north;
    cells.declination =
      north === "true" && Number.isFinite(appliedDeclination) ? appliedDeclination : undefined;
    cells.gap = this.#gap && this.#last !== undefined ? (time - this.#last) / 1000 : undefined;
    // Coming last, the version also shows that the row was written to its end.
    if (format === "csv") cells.logVersion = LOG_VERSION;
    else cells.otherUnit = this.#otherUnit;
    const comment = format === "csv" && this.#otherUnit && OTHER_UNIT_COMMENT + this.#otherUnit;
    this.#otherUnit = undefined;
    this.#last = time;
    this.#gap = false;
    return (comment ? `${comment}\n` : "") + lineOf(format, cells);
  }

  #timeOf(reading: FamilyReading): number {
    const time = Math.round(reading.time);
    const elapsed = time - this.#lastRead;
    const step = this.#stepBefore?.(time) || Math.min(elapsed, 0);
    this.#lastRead = time;
    if (step) {
      this.#gap = true;
      this.#options.onClockStep?.(clockStepWarning(step));
    }
    // Readings that arrive together get a millisecond each, so that no two rows share a time.
    return elapsed < 0 ? time : Math.max(time, (this.#last ?? -Infinity) + 1);
  }
}
