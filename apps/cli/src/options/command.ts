import type { Command } from "commander";

/** Does a command's work. It gets the options, shared ones included, and then the arguments. */
type Action = (options: never, ...args: never[]) => Promise<void> | void;

/** Loads an action only when it runs, so that `--help` starts quickly. */
export function lazy(load: () => Promise<Action>): (this: Command) => Promise<void> {
  return async function () {
    const action = await load();
    await action(this.optsWithGlobals() as never, ...(this.processedArgs as never[]));
  };
}

/** The end of a command's help. */
export function examples(...lines: string[]): string {
  const heading = lines.length > 1 ? "Examples:" : "Example:";
  return ["", heading, ...lines.map((line) => `  ${line}`)].join("\n");
}
