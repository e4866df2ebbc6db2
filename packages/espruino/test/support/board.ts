import { readFileSync } from "node:fs";
import type { Clock, Transport } from "@tcm-compass/core";

/** The file that is shipped. `npm test` builds it first. */
export const BUNDLE = readFileSync(new URL("../../dist/tcm.min.js", import.meta.url), "latin1");

/** Somewhere to run the bundle, with `Serial2` wired to a module. */
export interface Board {
  /** All that the console has shown. */
  readonly output: string;
  /** Evaluates code in the global scope, and gives its last value, awaited and through JSON. */
  run<T = never>(code: string): Promise<T>;
  wait(ms: number): Promise<void>;
  close(): Promise<void>;
}

export interface Platform {
  clock(): Clock;
  /** `modules` holds what `require` can load. */
  start(wire: Transport, clock: Clock, modules?: Record<string, string>): Promise<Board>;
}

/** Defines `answer(code)` on a board, which hands a JSON outcome to `reply`. */
export const ANSWER = `function answer(code) {
  var fail = e => reply(JSON.stringify({ error: { code: e.code, message: e.message, tcm: e.tcm } }));
  try {
    Promise.resolve(evalGlobally(code)).then(value => reply(JSON.stringify({ value: value })), fail);
  } catch (e) { fail(e); }
}`;

export function unwrap<T>(json: string): T {
  const { value, error } = JSON.parse(json);
  if (error) throw Object.assign(new Error(error.message), error);
  return value;
}

/** A board's console, as the flasher meets it. */
export interface Console {
  type(text: string): void;
  onOutput(text: string): void;
  /** All that Storage holds. */
  files(): Promise<Record<string, string>>;
  close(): Promise<void>;
}
