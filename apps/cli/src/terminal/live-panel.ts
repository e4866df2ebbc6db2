const NO_WRAP = "\x1b[?7l";
const WRAP = "\x1b[?7h";
const CLEAR_TO_LINE_END = "\x1b[K";
const CLEAR_BELOW = "\x1b[J";
const MARK = "\x1b7";
const BACK_TO_MARK = "\x1b8";

/** Empty lines under a panel, so that the echo of Enter does not scroll it away from its mark. */
const SPARE_LINES = 3;
const SPARE = `${"\n".repeat(SPARE_LINES)}\x1b[${SPARE_LINES}A`;

const drawn = new Set<LivePanel>();

/** Makes room for a message, which the next drawing would otherwise overwrite. */
export function clearPanels(): void {
  for (const panel of drawn) panel.clear();
}

/** Whether `stream` is a terminal in which lines can be redrawn. */
export function canRedraw(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

/** A few lines at the bottom of a terminal, redrawn in place. Elsewhere it writes nothing. */
export class LivePanel {
  #height = 0;
  #markedAtSize = "";

  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {}

  /** The lines may hold colour, so text from outside must have been through `safe`. */
  draw(lines: readonly string[]): void {
    if (!canRedraw(this.stream)) return;
    // A line that wrapped or scrolled away would spoil the count of lines to go back.
    const shown = lines.slice(0, Math.max(1, (this.stream.rows || 24) - 1 - SPARE_LINES));
    // A resize moves the text, and leaves the mark where it was.
    const size = `${this.stream.columns}x${this.stream.rows}`;
    const back = size === this.#markedAtSize ? BACK_TO_MARK : "";
    this.#markedAtSize = size;
    const up = this.#height ? `${back}\x1b[${this.#height}A` : "";
    const body = shown.map((line) => `${CLEAR_TO_LINE_END}${line}\n`).join("");
    this.stream.write(`${up}\r${NO_WRAP}${body}${WRAP}${CLEAR_BELOW}${SPARE}${MARK}`);
    this.#height = shown.length;
    if (this.#height) drawn.add(this);
    else drawn.delete(this);
  }

  clear(): void {
    if (this.#height) this.draw([]);
  }
}
