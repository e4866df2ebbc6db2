const NO_WRAP = "\x1b[?7l";
const WRAP = "\x1b[?7h";
const CLEAR_TO_LINE_END = "\x1b[K";
const CLEAR_BELOW = "\x1b[J";

/** Whether `stream` is a terminal in which lines can be redrawn. */
export function canRedraw(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

/** A few lines at the bottom of a terminal, redrawn in place. Elsewhere it writes nothing. */
export class LivePanel {
  #height = 0;

  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {}

  /** The lines may hold colour, so text from outside must have been through `safe`. */
  draw(lines: readonly string[]): void {
    if (!canRedraw(this.stream)) return;
    // A line that wrapped or scrolled away would spoil the count of lines to go back.
    const shown = lines.slice(0, Math.max(1, (this.stream.rows || 24) - 1));
    const up = this.#height ? `\x1b[${this.#height}A` : "";
    const body = shown.map((line) => `${CLEAR_TO_LINE_END}${line}\n`).join("");
    this.stream.write(`\r${up}${NO_WRAP}${body}${WRAP}${CLEAR_BELOW}`);
    this.#height = shown.length;
  }

  clear(): void {
    if (this.#height) this.draw([]);
  }
}
