import { ALL_COMPONENTS, type AnyComponentValues } from "@tcm-compass/core";
import type { Line } from "../text/lines.js";
import { badLine, checkVersion, quote } from "../text/messages.js";
import { isNumber, parseDecimal, parseFlag, parseMoment } from "../text/values.js";
import { isComponent, isBeyondXb, isQuaternionPart, type Column } from "./columns/titles.js";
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

/** Gives the row that a line completes, or nothing for a title, header, comment or empty line. */
export type RowReader = (line: Line) => FamilyLogRow | undefined;

const MISSING = /^(|-|[-+]?(nan|inf)|ovf|#?n\/?a|null|none)$/i;

/** Turns the cells of one file into values. */
export class CellReader {
  #decimalMark?: string;
  #version?: number;

  constructor(private readonly warn: Warn) {}

  /** Puts the value of a trimmed cell into `row`. */
  read(row: FamilyLogRow, column: Column, text: string, line: number): void {
    const { quantity: name, scale, optional } = column;
    if (MISSING.test(text)) return;
    if (optional) {
      const value = (name === "time" && parseMoment(text)) || parseDecimal(text) * scale;
      if (!Number.isNaN(value)) (row as Record<string, number>)[name] = value;
    } else if (name === "logVersion") this.#checkVersion(text, line);
    else if (name === "time") this.#time(row, text, line);
    else if (name === "north") {
      if (/^mag/i.test(text)) row.north = "magnetic";
      // A spreadsheet takes "true" for a flag, and may translate it.
      else if (!isNumber(text) && parseFlag(text)) row.north = "true";
      else this.warn(name, line, `north is ${quote(text)}, not magnetic or true. It is left out.`);
    } else if (
      name === "disturbed" ||
      (isComponent(name) && ALL_COMPONENTS[name].format === "Boolean")
    ) {
      const flag = parseFlag(text);
      if (flag === undefined) throw badLine(line, `${name} is ${quote(text)}, not true or false.`);
      Object.assign(row, { [name]: flag });
    } else if (isBeyondXb(name) && !isNumber(text)) {
      this.warn(name, line, `${name} is ${quote(text)}, not a number. It is left out.`);
    } else if (isQuaternionPart(name)) {
      row.quaternion ??= { x: NaN, y: NaN, z: NaN, w: NaN };
      row.quaternion[QUATERNION_PARTS[name]] = this.#number(name, text, line);
    } else {
      (row as Record<string, number>)[name] = this.#number(name, text, line) * scale;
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

  #number(name: string, text: string, line: number): number {
    const value = parseDecimal(text);
    if (Number.isNaN(value)) throw badLine(line, `${name} is ${quote(text)}, not a number.`);
    const mark = text.includes(",") ? "," : text.includes(".") ? "." : undefined;
    this.#decimalMark ??= mark;
    if (mark && mark !== this.#decimalMark) {
      const mixed = `${name} is ${quote(text)}, but earlier numbers have "${this.#decimalMark}" as their decimal mark.`;
      throw badLine(line, `${mixed} Use one mark, and no thousands separator.`);
    }
    return value;
  }
}
