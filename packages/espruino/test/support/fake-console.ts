/** Just enough of a console and of Storage for the flasher, in Node's `vm`. It is not Espruino. */
import { createContext, runInContext } from "node:vm";
import { crc32 } from "node:zlib";
import { ok } from "node:assert";
import type { Console } from "./board.js";

export function fakeConsole(initial = {}, { version = "2v29", capacity = 40_000 } = {}): Console {
  const files = { ...initial };
  const used = () => Object.values(files).join("").length;
  const print = (text) => board.onOutput(`${text}\r\n`);
  const Storage = {
    read: (name) => files[name],
    erase: (name) => void delete files[name],
    getStats: () => ({ freeBytes: capacity - used(), trashBytes: 0 }),
    write(name, text, at) {
      files[name] = (at ? files[name] : "") + text;
      ok(used() <= capacity, "Unable to find or create file");
      return true;
    },
  };
  const context = createContext({
    atob,
    print,
    process: { version },
    E: { CRC32: (text) => crc32(Buffer.from(text, "latin1")) },
    reset() {},
    load: (name = ".bootcde") => evaluate(files[name] ?? ""),
    require(name) {
      if (name === "Storage") return Storage;
      const exports = {};
      runInContext(`(exports) => {${files[name]}}`, context)(exports);
      return exports;
    },
  });
  function evaluate(code) {
    try {
      runInContext(code, context);
    } catch (error) {
      print(`Uncaught ${error}`);
    }
  }

  let pending = "";
  const board: Console = {
    onOutput() {},
    type(text) {
      const lines = (pending + text).split("\n");
      pending = lines.pop();
      for (const line of lines) {
        evaluate(line.replaceAll("\x10", "").replaceAll("\x03", ""));
        board.onOutput(">");
      }
    },
    files: async () => ({ ...files }),
    close: async () => {},
  };
  return board;
}
