/** A board's console, where every statement is acknowledged or fails. */
import { stripVTControlCharacters } from "node:util";
import { tcmError, type TcmError } from "@tcm-compass/core";
import type { Port } from "./port.js";
import { loadTools } from "./tools.js";

/** Turns the echo off for one line. */
const NO_ECHO = "\x10";

/** A program may print without end. */
const KEPT_CHARACTERS = 65_536;

export class BoardConsole {
  readonly #tools = loadTools().Core;
  #text = "";
  #questions = 0;
  #lost?: TcmError;
  #onChange = (): void => {};

  constructor(
    private readonly port: Port,
    private readonly baudRate: number,
  ) {
    const lose = (): void => {
      this.#lost = tcmError("DISCONNECTED", "The connection to the board was lost.");
      this.#onChange();
    };
    port.stream.on("error", lose).on("close", lose);
    port.stream.on("data", (bytes: Buffer) => {
      this.#text = (this.#text + bytes.toString("latin1")).slice(-KEPT_CHARACTERS);
      this.#onChange();
    });
  }

  /** Gets to a prompt, interrupting a busy program if it must. */
  async open(): Promise<void> {
    const { Serial, Utils } = this.#tools;
    const { stream } = this.port;
    Serial.devices.push({
      name: "board",
      getPorts: (found) => found([{ path: "board" }], true),
      open(_, opened, receive) {
        stream.on("data", (bytes: Buffer) => receive(new Uint8Array(bytes).buffer));
        opened({});
      },
      write: (text, written) => stream.write(text, "latin1", written),
    });
    Serial.init();
    await new Promise<void>((opened) => Serial.open("board", opened));
    Serial.setSlowWrite(false, true);
    await new Promise<void>((done) => Utils.getEspruinoPrompt(done));
  }

  tell(statement: string): void {
    this.#tools.Serial.write(`${NO_ECHO}${statement}\n`, false);
  }

  /** Gives the value of an expression, through JSON. The line's own time is added to `ms`. */
  ask<T>(expression: string, ms: number): Promise<T> {
    const mark = ++this.#questions;
    // Apart from the question, so that it is printed even after an exception.
    const end = `print("#"+${mark}+"#")`;
    this.tell(`print("<"+${mark}+">"+JSON.stringify([${expression}]))\n${NO_ECHO}${end}`);
    const from = new RegExp(`<${mark}>(.*)`);
    return new Promise((resolve, reject) => {
      const settle = (error?: TcmError): void => {
        clearTimeout(timer);
        this.#onChange = () => {};
        try {
          if (error) throw error;
          resolve((JSON.parse(from.exec(this.#text)![1]!) as [T])[0]);
        } catch {
          const reason = this.exception ?? "an answer that cannot be read";
          reject(error ?? tcmError("BAD_REPLY", `The board reported ${reason}`));
        }
      };
      const timer = setTimeout(
        () => settle(tcmError("TIMEOUT", "The board stopped answering.")),
        ms + ((expression.length + 200) * 10_000) / this.baudRate,
      );
      this.#onChange = () => {
        if (this.#lost || this.#text.includes(`#${mark}#`)) settle(this.#lost);
      };
      this.#onChange();
    });
  }

  /** The first uncaught exception since `clear`, as one line that is safe to print. */
  get exception(): string | undefined {
    const found = /Uncaught .*|Execution Interrupted/.exec(stripVTControlCharacters(this.#text));
    return found?.[0].replace(/[^ -~]/g, "?").slice(0, 300);
  }

  clear(): void {
    this.#text = "";
  }
}
