import { readNumber } from "./numbers.js";

/** Why a payload does not fit its frame. It is no `Error`, which would cost a stack trace. */
export class Misfit {
  constructor(readonly reason: string) {}
}

/** Takes values from the front of a payload. Throws a `Misfit` for what is missing or unknown. */
export class PayloadReader {
  readonly #payload: Uint8Array;
  readonly #bigEndian: boolean;
  #at = 0;

  constructor(payload: Uint8Array, bigEndian: boolean) {
    this.#payload = payload;
    this.#bigEndian = bigEndian;
  }

  get atEnd(): boolean {
    return this.#at >= this.#payload.length;
  }

  byte(): number {
    if (this.atEnd) throw new Misfit("the payload is too short");
    return this.#payload[this.#at++]!;
  }

  number(format: string): number {
    return readNumber(format, () => this.byte(), this.#bigEndian);
  }

  /** A number, as what `meaning` makes of it. */
  code<T>(what: string, meaning: (code: number) => T | undefined, format = "UInt8"): T {
    const code = this.number(format);
    const value = meaning(code);
    if (value === undefined) throw new Misfit(`unknown ${what} ${code}`);
    return value;
  }

  boolean(): boolean {
    return this.code("Boolean", (code) => [false, true][code]);
  }

  /** A count, then that many items. */
  list<T>(readItem: () => T): T[] {
    return Array.from({ length: this.byte() }, readItem);
  }
}
