import { checkChoice, checkRange, invalid } from "./checks.js";
import { writeNumber } from "./numbers.js";

const LARGEST_FLOAT = 3.4028235e38;
const LARGEST_WHOLE: Record<string, number> = { UInt8: 0xff, UInt16: 0xffff, UInt32: 0xffffffff };
const LONGEST_LIST = 32;

/** Builds a payload. Throws `INVALID_VALUE`, naming the field, for a value that does not fit. */
export class PayloadWriter {
  readonly bytes: number[] = [];
  readonly #bigEndian: boolean;

  constructor(bigEndian: boolean) {
    this.#bigEndian = bigEndian;
  }

  number(field: string, format: string, value: unknown): void {
    const largest = LARGEST_WHOLE[format];
    if (largest) checkRange(field, value, 0, largest, true);
    else checkRange(field, value, -LARGEST_FLOAT, LARGEST_FLOAT);
    writeNumber(format, Number(value), this.bytes, this.#bigEndian);
  }

  /** One byte: the position of `value` among `choices`, counted from `first`. */
  choice(field: string, value: unknown, choices: readonly unknown[], first = 0): void {
    this.bytes.push(first + checkChoice(field, value, choices));
  }

  boolean(field: string, value: unknown): void {
    this.choice(field, value, [false, true]);
  }

  /** A count, then the items. */
  list(field: string, items: unknown, writeItem: (item: unknown) => void): void {
    if (!Array.isArray(items) || items.length > LONGEST_LIST) {
      throw invalid(field, `a list of at most ${LONGEST_LIST}`, items);
    }
    this.bytes.push(items.length);
    for (const item of items) writeItem(item);
  }
}
