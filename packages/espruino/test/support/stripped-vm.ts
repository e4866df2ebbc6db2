/** Node's `vm` with only the listed built-ins, and some of Espruino's quirks. It is not Espruino. */
import { EventEmitter } from "node:events";
import { createContext, runInContext } from "node:vm";
import { VirtualClock } from "@tcm-compass/simulator";
import { GLOBALS, MEMBERS } from "../../build/built-ins.js";
import { ANSWER, BUNDLE, unwrap, type Platform } from "./board.js";

/** What the examples and the tests' own snippets use besides. */
const ALSO_KEPT =
  `JSON eval undefined NaN Infinity stringify all forEach some reduce reject toFixed toString toUpperCase
  charCodeAt round constructor prototype name message call apply`.split(/\s+/);

const STRIP = `(globals, members, alsoKept) => {
  const names = Object.getOwnPropertyNames, parent = Object.getPrototypeOf;
  const kept = new Set([...alsoKept, ...Object.keys(globals), ...Object.values(members).flat()]);
  const owners = [globalThis, Number.prototype, parent(Uint8Array)].map((owner) => [owner, []]);
  for (const name of Object.keys(globals)) owners.push([globalThis[name], globals[name]]);
  for (const sample of Object.keys(members)) {
    for (let at = parent(eval(sample)); at; at = parent(at)) owners.push([at, []]);
  }
  const doomed = owners.flatMap(([owner, own]) =>
    names(owner).filter((name) => !kept.has(name) && !own.includes(name)).map((name) => [owner, name]));

  // A string counts as bytes, and what does not fit is dropped without an error.
  const typed = parent(Uint8Array.prototype), set = typed.set, from = Uint8Array.from.bind(Uint8Array);
  typed.set = function (source, at = 0) {
    const bytes = typeof source === "string" ? from(source, (c) => c.charCodeAt(0)) : from(source);
    set.call(this, bytes.subarray(0, this.length - at), at);
  };
  for (const [owner, name] of doomed) delete owner[name];
}`;

/** A board's globals, with `Serial2` on a wire that the caller opens with `listener`. */
export function strippedContext(wire, clock, modules = { tcm: BUNDLE }) {
  const context = createContext();
  const evaluate = (code: string) => runInContext(code, context);
  evaluate(STRIP)(GLOBALS, MEMBERS, ALSO_KEPT);

  let output = "";
  const print = (...parts: unknown[]) => void (output += parts.join(" ") + "\n");
  const uncaught = (task: () => void) => {
    try {
      task();
    } catch (error) {
      print("Uncaught Error:", (error as Error).message);
    }
  };
  const serial = () => Object.assign(new EventEmitter(), { setup() {}, write() {} });
  const Serial2 = Object.assign(serial(), {
    setup: (baudRate: number) => void wire.setBaudRate?.(baudRate),
    write: (bytes: Uint8Array) => wire.write(new Uint8Array(bytes)),
  });
  let log = "";
  const file = {
    write: (text: string) => (log += text),
    read: () => log,
    getLength: () => log.length,
  };
  const loaded: Record<string, object> = { Storage: { open: () => file } };
  Object.assign(context, {
    global: evaluate("this"),
    print,
    console: { log: print },
    USB: serial(),
    Serial1: serial(),
    Serial2,
    E: Object.assign(new EventEmitter(), {
      getErrorFlags: () => [],
      getConsole: () => "USB",
      setConsole() {},
    }),
    setTimeout: (task, ms, ...args) => clock.setTimeout(() => uncaught(() => task(...args)), ms),
    clearTimeout(timer: unknown) {
      if (timer === undefined) throw new Error("clearTimeout(undefined) not allowed");
      clock.clearTimeout(timer);
    },
    require(name: string) {
      if (!loaded[name]) evaluate(`(exports) => {${modules[name]}}`)((loaded[name] = {}));
      return loaded[name];
    },
    evalGlobally: evaluate,
  });
  evaluate("Date").now = () => clock.now();
  evaluate(ANSWER);

  const data = (bytes: Uint8Array) =>
    uncaught(() => Serial2.emit("data", String.fromCharCode(...bytes)));
  return { context, listener: { data, lost() {} }, output: () => output };
}

export const strippedVm: Platform = {
  clock: () => new VirtualClock(),

  async start(wire, anyClock, modules) {
    const clock = anyClock as VirtualClock;
    const { context, listener, output } = strippedContext(wire, clock, modules);
    await clock.run(wire.open(listener, 38400));
    return {
      get output() {
        return output();
      },
      run: (code) =>
        clock
          .run(
            new Promise<string>((resolve) => {
              context.reply = resolve;
              context.answer(code);
            }),
            3600e3,
          )
          .then((json) => unwrap(json)),
      wait: (ms) => clock.advance(ms),
      close: () => clock.run(wire.close()),
    };
  },
};
