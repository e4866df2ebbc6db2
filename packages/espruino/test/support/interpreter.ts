/** A real Espruino for Linux, named by `ESPRUINO_BIN`, with its Storage in a temporary folder. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { systemClock } from "@tcm-compass/core";
import { ANSWER, BUNDLE, unwrap, type Board, type Console, type Platform } from "./board.js";

export const ESPRUINO_BIN = process.env.ESPRUINO_BIN && resolve(process.env.ESPRUINO_BIN);

export function interpreterVersion(): string {
  const folder = makeStorage({});
  const shown = execFileSync(ESPRUINO_BIN!, ["-e", "print(process.version)"], { cwd: folder });
  rmSync(folder, { recursive: true });
  return /\dv[\d.]+/.exec(shown.toString())![0];
}

/** Makes a working folder whose Storage holds these files. */
export function makeStorage(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "tcm-espruino-"));
  for (const [name, text] of Object.entries(files)) {
    // In parts, as a build with a board's memory cannot hold it all.
    for (let at = 0; at < text.length; at += 6000) {
      const part = `atob("${btoa(text.slice(at, at + 6000))}")`;
      const size = at ? "" : `,${text.length}`;
      writeFileSync(
        join(folder, "store.js"),
        `require("Storage").write("${name}",${part},${at}${size})`,
      );
      execFileSync(ESPRUINO_BIN!, ["store.js"], { cwd: folder, stdio: "ignore" });
    }
  }
  return folder;
}

/**
 * The interpreter's two threads share its input queue unlocked, and garble bytes if they overlap.
 * So they get one core and, where we may ask for it, a policy under which each runs until it sleeps.
 */
function takingTurns(): string[] {
  const allowed = spawnSync("taskset", ["-cp", `${process.pid}`], { encoding: "utf8" }).stdout;
  const core = /(\d+)\s*$/.exec(allowed ?? "")?.[1];
  if (!core) return [];
  const mayChoosePolicy = spawnSync("chrt", ["--fifo", "1", "true"]).status === 0;
  return ["taskset", "-c", core, ...(mayChoosePolicy ? ["chrt", "--fifo", "1"] : [])];
}

function launch(folder: string, args: string[] = []) {
  const [program, ...rest] = [...takingTurns(), ESPRUINO_BIN!, ...args];
  const child = spawn(program!, rest, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(child, "exit");
  child.stdin.on("error", () => {});
  return {
    child,
    async stop() {
      child.kill("SIGKILL");
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

/**
 * Runs each numbered file that appears, in the global scope, and prints what `Serial2` is given.
 * Neither stdin nor a pty would do: the interpreter's input thread can lose bytes.
 */
const HARNESS = `${ANSWER}
  function reply(json) { print("\\n<<" + json + ">>"); }
  var outcome, Serial2 = { setup() {}, write(bytes) { print("\\n[[" + btoa(bytes) + "]]"); } };
  function evalGlobally() { if (outcome.thrown) throw outcome.thrown; return outcome.value; }
  var inbox = 0;
  setInterval(() => {
    if (require("fs").statSync("in" + inbox)) setTimeout(require("fs").readFileSync("in" + inbox++), 0);
  }, 5);
  echo(0);`;

const OUT_OF_MEMORY = JSON.stringify({ error: { message: "The interpreter ran out of memory" } });

export const interpreter: Platform = {
  clock: () => systemClock,

  async start(wire, _, modules = { tcm: BUNDLE }) {
    const folder = makeStorage(modules);
    writeFileSync(join(folder, "harness.js"), HARNESS);
    const { child, stop } = launch(folder, ["harness.js"]);
    let entered = 0;
    function enter(code: string) {
      writeFileSync(join(folder, "next"), code);
      renameSync(join(folder, "next"), join(folder, `in${entered++}`));
    }
    const data = (bytes: Uint8Array) =>
      enter(`Serial2.emit("data", atob("${Buffer.from(bytes).toString("base64")}"))`);
    await wire.open({ data, lost() {} }, 38400);

    let output = "";
    let starved = false;
    let onAnswer: (json: string) => void;
    createInterface(child.stdout).on("line", (line) => {
      const [, sent, answer] = /^(?:\[\[(.*)]]|<<(.*)>>)$/.exec(line) ?? [];
      if (sent) wire.write(Buffer.from(sent, "base64"));
      else if (answer) onAnswer(answer);
      else if (line) output += line + "\n";
      if (/error: .*(?<!LOW_)MEMORY/.test(line)) starved = true;
      if (starved) onAnswer(OUT_OF_MEMORY);
    });

    const board: Board = {
      get output() {
        return output;
      },
      async run(code) {
        if (starved) return unwrap(OUT_OF_MEMORY);
        // `eval` works in its caller's scope, so the code is run at the top and only fetched by `answer`.
        enter(`try { outcome = { value: eval(${JSON.stringify(code)}) }; }
          catch (e) { outcome = { thrown: e }; } answer(); outcome = 0;`);
        return unwrap(await new Promise<string>((done) => (onAnswer = done)));
      },
      wait: (ms) => sleep(ms),
      async close() {
        await wire.close();
        await stop();
      },
    };
    await board.run("0");
    output = "";
    return board;
  },
};

export function interpreterConsole(files: Record<string, string>): Console {
  const { child, stop } = launch(makeStorage(files));
  let output = "";
  child.stdout.setEncoding("latin1").on("data", (text: string) => {
    output += text;
    board.onOutput(text);
  });
  // In parts, as a build with a board's memory cannot hold a whole file.
  const LIST = `(s => s.list().forEach(name => { for (var at = 0; at < s.read(name).length; at += 600)
    print("FILE", name, btoa(s.read(name, at, 600))); }))(require("Storage")); print("END" + 0)`;
  const board: Console = {
    // Ctrl-C would end an interpreter that is only slow to start.
    type: (text) => child.stdin.write(text.replaceAll("\x03", ""), "latin1"),
    onOutput() {},
    async files() {
      output = "";
      board.type(`\x10${LIST.replaceAll("\n", " ")}\n`);
      while (!output.includes("END0")) await once(child.stdout, "data");
      const found: Record<string, string> = {};
      for (const [, name, part] of output.matchAll(/FILE (\S+) (\S+)/g)) {
        found[name!] = (found[name!] ?? "") + atob(part!);
      }
      return found;
    },
    close: stop,
  };
  return board;
}
