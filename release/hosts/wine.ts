import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  output(): Omit<Ended, "status">;
  ended: Promise<Ended>;
}

/** The only port that programs are shown. */
export const COM_PORT = "COM5";

const LONGEST_RUN_MS = 300_000;

/** A Windows 10 of its own in `folder`, whose one COM port is `device`. */
export class Wine {
  readonly #env: NodeJS.ProcessEnv;
  #server?: ChildProcess;
  #runs = 0;

  constructor(
    private readonly folder: string,
    private readonly device: string,
  ) {
    this.#env = {
      PATH: process.env.PATH,
      HOME: folder,
      LANG: "C.UTF-8",
      WINEPREFIX: join(folder, "prefix"),
      WINEDEBUG: "-all",
      // Without these, Wine would offer to download .NET and a browser engine.
      WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    };
  }

  /** Wine links the machine's own ports at each boot, so one server is kept up for all runs. */
  async boot(): Promise<void> {
    mkdirSync(this.#env.WINEPREFIX!);
    const options = { env: this.#env, stdio: "ignore" } as const;
    this.#server = spawn("wineserver", ["--foreground", "--persistent"], options);
    await once(this.#server, "spawn").catch((cause: unknown) => {
      throw new Error("This check needs Wine: apt-get install wine wine64.", { cause });
    });
    // A client that came first would start a server of its own.
    await delay(2000);
    for (const command of ["wineboot --init", "winecfg -v win10"]) {
      const { status, stderr } = await this.#spawn(["wine", ...command.split(" ")]).ended;
      if (status !== 0) throw new Error(`${command} ended with ${status}: ${stderr}`);
    }
  }

  /** `limitBlocks` is the most that any file may grow to, in blocks of 512 bytes. */
  start(command: string[], limitBlocks?: number): Running {
    const devices = join(this.#env.WINEPREFIX!, "dosdevices");
    for (const name of readdirSync(devices)) {
      if (/^(com|lpt)\d/.test(name)) rmSync(join(devices, name));
    }
    symlinkSync(this.device, join(devices, COM_PORT.toLowerCase()));
    const limit = `trap "" XFSZ; ulimit -f ${limitBlocks ?? "unlimited"}; exec "$@"`;
    return this.#spawn(["sh", "-c", limit, "sh", "wine", ...command]);
  }

  /** The server takes all of its programs with it. */
  async shutDown(): Promise<void> {
    if (!this.#server?.kill("SIGINT")) return;
    await once(this.#server, "exit");
  }

  /** Node for Windows cannot use the pipes of Linux, so its output goes to files. */
  #spawn([program, ...args]: string[]): Running {
    const run = ++this.#runs;
    const files = ["out", "err"].map((stream) => join(this.folder, `${run}.${stream}`));
    const descriptors = files.map((file) => openSync(file, "w"));
    const child = spawn(program!, args, {
      cwd: this.folder,
      env: this.#env,
      stdio: ["ignore", ...descriptors],
      timeout: LONGEST_RUN_MS,
    });
    descriptors.forEach((descriptor) => closeSync(descriptor));
    const output = () => ({
      stdout: readFileSync(files[0]!, "utf8"),
      stderr: readFileSync(files[1]!, "utf8"),
    });
    return { output, ended: once(child, "exit").then(([status]) => ({ status, ...output() })) };
  }
}
