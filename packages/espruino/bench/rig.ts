/** A board's console, and a simulated module on the port that is wired to its UART. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Transport } from "@tcm-compass/core";
import { Simulator, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { BoardConsole } from "../dist/flash/console.js";
import { openPort, type Port } from "../dist/flash/port.js";
import { storageFile } from "../dist/flash/upload.js";

const MODULE_BAUD = 38400;
const ANSWER_MS = 5000;

/** What a program on the board calls with its result. */
const FINISH = 'var finish=r=>print("<<"+JSON.stringify(r)+">>")';

export class Rig {
  #wire?: Transport;
  #output = "";

  private constructor(
    private readonly board: BoardConsole,
    private readonly ports: [console: Port, module: Port],
  ) {
    ports[0].stream.on("data", (bytes: Buffer) => (this.#output += bytes.toString("latin1")));
    ports[1].stream.on("data", (bytes: Buffer) => this.#wire?.write(bytes));
  }

  static async open(consolePort: string, baudRate: number, modulePort: string): Promise<Rig> {
    const port = await openPort(consolePort, baudRate);
    const board = new BoardConsole(port, baudRate);
    await board.open();
    return new Rig(board, [port, await openPort(modulePort, MODULE_BAUD)]);
  }

  /** Restarts the board's interpreter, with a new module on its line. */
  async reset(module: AnySimulatorOptions): Promise<void> {
    await this.#wire?.close();
    this.board.tell("reset()");
    await sleep(300);
    await this.ask("0");
    // The real line takes the time of the bytes.
    const simulator = new Simulator({ ...module, faults: { instantReplies: true } });
    this.#wire = simulator.transport();
    const data = (bytes: Uint8Array): void => void this.ports[1].stream.write(Buffer.from(bytes));
    await this.#wire.open({ data, lost() {} }, MODULE_BAUD);
    this.board.tell(FINISH);
  }

  tell(statement: string): void {
    this.board.tell(statement);
  }

  async store(name: string, text: string): Promise<void> {
    for (const write of storageFile(name, Buffer.from(text, "latin1")).writes)
      await this.ask(write);
  }

  ask<T>(expression: string): Promise<T> {
    return this.board.ask<T>(expression.replace(/\s*\n\s*/g, " "), ANSWER_MS);
  }

  /** Runs code from a timer, as an application would. Gives what it passes to `finish`. */
  async run<T>(code: string, limitMs: number): Promise<T> {
    this.#output = "";
    this.board.tell(`setTimeout(()=>{${code.replace(/\s*\n\s*/g, " ")}},50)`);
    for (let waited = 0; waited < limitMs; waited += 50) {
      await sleep(50);
      const fault = /Uncaught.*|.*(?<!LOW_)MEMORY.*|Execution Interrupted/.exec(this.#output);
      if (fault) throw new Error(`The board says: ${fault[0]}`);
      const result = /<<(.*)>>/.exec(this.#output);
      if (result) return JSON.parse(result[1]!);
    }
    throw new Error(`The board gave no result in ${limitMs / 1000} s.`);
  }

  async close(): Promise<void> {
    await this.#wire?.close();
    this.board.tell("reset()");
    await sleep(100);
    for (const port of this.ports) await port.close();
  }
}
