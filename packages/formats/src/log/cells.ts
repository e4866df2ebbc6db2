import { ALL_COMPONENTS, type AnyComponentValues } from "@tcm-compass/core";
import { badLine, checkVersion, quote } from "../text/messages.js";
import { parseDecimal, parseFlag, parseMoment } from "../text/values.js";
import { isComponent, isLaterField, isQuaternionPart, type Column } from "./columns/titles.js";
import { QUATERNION_PARTS } from "./rows.js";
import { LOG_VERSION } from "./writer.js";

/** A row of a log, in degrees, °/s, °C, g and µT. It lacks whatever the file does not give. */
export interface FamilyLogRow extends Partial<AnyComponentValues> {
  /** Milliseconds since 1970. */
  time?: number;
  north?: "magnetic" | "true";
  /** Degrees that the module added to make the heading true. */
  declination?: number;
  /** Seconds since the row before, if readings were lost or the clock was set. May be negative. */
  gap?: number;
  /** Whether `--watch-field` found the field bent. */
  disturbed?: boolean;
  /** If `heading` is corrected for deviation: what the module sent. */
  moduleHeading?: number;
  /** On the first row from another module than the rows before: its name. */
  otherUnit?: string;
}

/** Takes a remark about a line. Only the first of each `kind` is kept. */
export type Warn = (kind: string, line: number, text: string) => void;

const MISSING = /^(|-|[-+]?(nan|inf)|ovf|#?n\/?a|null|none)$/i;

/** Turns the cells of one file into values. */
export class CellReader {
  #decimalMark?: string;
  #version?: number;

  constructor(private readonly warn: Warn) {}

  /** Puts the value of a trimmed cell into `row`. */
  read(row: FamilyLogRow, { field, scale, optional }: Column, text: string, line: number): void {
    if (MISSING.test(text)) return;
    if (optional) {
      const value = (field === "time" && parseMoment(text)) || parseDecimal(text) * scale;
      if (!Number.isNaN(value)) (row as Record<string, number>)[field] = value;
    } else if (field === "logVersion") this.#checkVersion(text, line);
    else if (field === "time") this.#time(row, text, line);
    else if (field === "north") {
      if (/^mag/i.test(text)) row.north = "magnetic";
      // A spreadsheet takes "true" for a flag, and may translate it.
      else if (Number.isNaN(parseDecimal(text)) && parseFlag(text)) row.north = "true";
      else this.warn(field, line, `north is ${quote(text)}, not magnetic or true. It is left out.`);
    } else if (
      field === "disturbed" ||
      (isComponent(field) && ALL_COMPONENTS[field].format === "Boolean")
    ) {
      const flag = parseFlag(text);
      if (flag === undefined) throw badLine(line, `${field} is ${quote(text)}, not true or false.`);
      Object.assign(row, { [field]: flag });
    } else if (isLaterField(field) && Number.isNaN(parseDecimal(text))) {
      this.warn(field, line, `${field} is ${quote(text)}, not a number. It is left out.`);
    } else if (isQuaternionPart(field)) {
      row.quaternion ??= { x: NaN, y: NaN, z: NaN, w: NaN };
      row.quaternion[QUATERNION_PARTS[field]] = this.#number(field, text, line);
    } else {
      (row as Record<string, number>)[field] = this.#number(field, text, line) * scale;
    }
  }

  #checkVersion(text: string, line: number): void {
    const version = parseDecimal(text);
    this.#version ??= version;
    if (version > LOG_VERSION && version !== this.#version) {
      const changed = `logVersion changes from ${this.#version} to ${version}.`;
      throw badLine(line, `${changed} Remove any row of totals, or part of a newer log.`);
    }
    checkVersion("log", version, LOG_VERSION, line);
  }

  #time(row: FamilyLogRow, text: string, line: number): void {
    const time = parseMoment(text);
    if (!Number.isNaN(time)) row.time = time;
    else this.warn("time", line, `the time ${quote(text)} is not ISO 8601, so it is left out.`);
  }

  #number(field: string, text: string, line: number): number {
    const value = parseDecimal(text);
    if (Number.isNaN(value)) throw badLine(line, `${field} is ${quote(text)}, not a number.`);
    const mark = text.includes(",") ? "," : text.includes(".") ? "." : undefined;
    this.#decimalMark ??= mark;
    if (mark && mark !== this.#decimalMark) {
      const mixed = `${field} is ${quote(text)}, but earlier numbers have "${this.#decimalMark}" as their decimal mark.`;
      throw badLine(line, `${mixed} Use one mark, and no thousands separator.`);
    }
    return value;
  }
}
