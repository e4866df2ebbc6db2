import type { Device } from "../line/line.js";
import type { Alarm } from "./alarms.js";
import type { Board } from "./board.js";
import { measure } from "./readings.js";

const WORDS_A_SECOND = 8;

/** A TCM2 that was left sending its ASCII words. It makes nothing of the binary protocol. */
export class AsciiModule implements Device {
  readonly #next: Alarm;

  constructor(
    private readonly board: Board,
    private readonly supply: { readonly power: string; readonly baudRate: number },
  ) {
    this.#next = board.alarms.create(() => this.#sendWord());
    this.#next.set(board.clock.now());
  }

  get baudRate(): number {
    return this.supply.baudRate;
  }

  receive(): void {}

  attach(): undefined {
    this.board.alarms.run(true);
  }

  detach(): void {
    this.board.alarms.run(false);
  }

  #sendWord(): void {
    const { clock, transmitter } = this.board;
    if (this.supply.power !== "off") {
      const { heading, pitch, roll } = measure(this.board);
      transmitter.send(asciiWord(`C${heading.toFixed(1)}P${pitch.toFixed(1)}R${roll.toFixed(1)}`));
    }
    this.#next.set(Math.max(clock.now() + 1000 / WORDS_A_SECOND, transmitter.freeAt));
  }
}

function asciiWord(fields: string): Uint8Array {
  const checksum = [...fields].reduce((sum, character) => sum ^ character.charCodeAt(0), 0);
  const word = `$${fields}*${checksum.toString(16).toUpperCase().padStart(2, "0")}\r\n`;
  return Uint8Array.from(word, (character) => character.charCodeAt(0));
}
