import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT, sourceFiles } from "./workspace.js";

export interface Output {
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  env?: Record<string, string>;
  /** Programs, such as another `node`, that their names lead to in place of the usual ones. */
  prefer?: string[];
  /** Milliseconds after which the program is ended, and so fails. */
  timeout?: number;
}

/** What `npm run`, the test runner and the developer's shell add to the environment. */
const NOT_A_USERS = /^(npm_(?!config_)|npm_config_loglevel|INIT_CWD|NODE_(ENV|PATH)|TCM_|GITHUB_)/;

/** Someone with only Node and git, at work in temporary folders. `leave` cleans up after them. */
export class User {
  readonly home = mkdtempSync(join(tmpdir(), "tcm-release-"));
  readonly #running = new Set<ChildProcess>();
  readonly #env: NodeJS.ProcessEnv;

  constructor() {
    // A global pnpm may share a folder with node, so it is hidden behind one that fails.
    const hiding = this.folder("bin");
    const refusal = "#!/bin/sh\necho 'pnpm is not installed' >&2\nexit 127\n";
    writeFileSync(join(hiding, "pnpm"), refusal, { mode: 0o755 });
    const path = process.env.PATH!.split(delimiter).filter((dir) => !dir.includes("node_modules"));
    this.#env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !NOT_A_USERS.test(key))),
      PATH: [hiding, ...path].join(delimiter),
      npm_config_audit: "false",
      npm_config_fund: "false",
      npm_config_update_notifier: "false",
    };
  }

  /** Makes a folder, or adds files to it. A value that is not a string is written as JSON. */
  folder(name: string, files: Record<string, unknown> = {}): string {
    const folder = join(this.home, name);
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      const text = typeof content === "string" ? content : JSON.stringify(content);
      writeFileSync(join(folder, file), text);
    }
    return folder;
  }

  /** A new repository with the sources as they are now, and nothing installed or built. */
  async clone(): Promise<string> {
    const clone = this.folder("clone");
    for (const file of sourceFiles()) cpSync(join(ROOT, file), join(clone, file));
    await this.run(clone, ["git", "init", "--initial-branch=main"]);
    await this.run(clone, ["git", "config", "user.name", "Release check"]);
    await this.run(clone, ["git", "config", "user.email", "check@example.invalid"]);
    await this.run(clone, ["git", "add", "--all"]);
    await this.run(clone, ["git", "commit", "--no-gpg-sign", "--no-verify", "-m", "Sources"]);
    return clone;
  }

  /** Runs a program to its end. A failure is thrown with the last that it printed. */
  run(cwd: string, command: string[], options: RunOptions = {}): Promise<Output> {
    return this.#spawn(cwd, command, options).ended;
  }

  /** Starts a program that keeps running, and gives its first line, such as a server's address. */
  async serve(cwd: string, command: string[]): Promise<string> {
    const { child, ended } = this.#spawn(cwd, command, {});
    const endedEarly = ended.then(() => Promise.reject(new Error(`${command.join(" ")} ended`)));
    const [line] = await Promise.race([once(createInterface(child.stdout!), "line"), endedEarly]);
    return line as string;
  }

  /** Presses Ctrl-C on a program once it has printed, and waits for it to end well. */
  async interrupt(cwd: string, command: string[], options: RunOptions = {}): Promise<Output> {
    const { child, ended } = this.#spawn(cwd, command, options);
    child.stdout!.once("data", () => child.kill("SIGINT"));
    return ended;
  }

  async leave(): Promise<void> {
    const running = [...this.#running];
    for (const child of running) child.kill();
    await Promise.all(running.map((child) => once(child, "exit")));
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }

  #spawn(
    cwd: string,
    command: string[],
    { env, prefer = [], timeout }: RunOptions,
  ): { child: ChildProcess; ended: Promise<Output> } {
    const PATH = [...prefer.map((program) => dirname(program)), this.#env.PATH].join(delimiter);
    const child = spawn(command[0]!, command.slice(1), {
      cwd,
      env: { ...this.#env, PATH, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout,
      killSignal: "SIGKILL",
    });
    child.on("spawn", () => this.#running.add(child));
    child.on("exit", () => this.#running.delete(child));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text: string) => (output[name] += text));
    }
    const ended = once(child, "close").then(([status, signal]) => {
      if (status === 0) return output;
      const printed = output.stdout.slice(-4000) + output.stderr.slice(-4000);
      throw new Error(`${command.join(" ")} ended with ${status ?? signal}:\n${printed}`);
    });
    return { child, ended };
  }
}
