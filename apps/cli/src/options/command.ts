import { Command } from "commander";

/** Does a command's work. It gets the options, shared ones included, and then the arguments. */
type Action = (options: never, ...args: never[]) => Promise<void> | void;

/** A command whose help ends in examples, and whose work is loaded on demand. */
export class TcmCommand extends Command {
  override createCommand(name?: string): TcmCommand {
    return new TcmCommand(name);
  }

  examples(...lines: string[]): this {
    const heading = lines.length > 1 ? "Examples:" : "Example:";
    return this.addHelpText("after", ["", heading, ...lines.map((line) => `  ${line}`)].join("\n"));
  }

  /** Loads the action only when it runs, so that `--help` starts quickly. */
  runs<N extends string>(name: N, load: () => Promise<Record<NoInfer<N>, Action>>): this {
    return this.action(async () => {
      const action = (await load())[name];
      await action(this.optsWithGlobals() as never, ...(this.processedArgs as never[]));
    });
  }
}

/** The flag of an option: `--frame-id` for `frameId`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
