/** A power cut leaves a hole of NULs where rows had not yet reached the disk. */
import { NUL_RUN, type Line } from "../text/lines.js";
import type { Warn } from "./cells.js";

/** Whether text is more than the end of a torn row: it begins as rows do, or holds no number. */
function isWhole(text: string): boolean {
  if (text.endsWith("}")) return text.startsWith("{");
  return /^\d{4}-\d\d-\d\d[T ]/.test(text) || !/\d/.test(text);
}

/** What can be trusted of a line. Joining the two sides of a hole would make up a number. */
export function withoutHoles(line: Line, warn: Warn): Line {
  if (!line.text.includes("\0")) return line;
  // A serial line adds single NULs, which hide nothing.
  const sides = line.text.split(NUL_RUN).map((side) => side.replaceAll("\0", ""));
  const [first = "", ...later] = sides;
  if (!later.some(Boolean)) return { ...line, text: first, end: later.length ? "file" : line.end };
  const last = sides.pop()!;
  const tornBefore = sides.some(Boolean);
  const whole = isWhole(last) || (line.number === 1 && !tornBefore);
  if (tornBefore || !whole) {
    warn("hole", line.number, "a row is torn by NUL bytes, as after a power cut. It is skipped.");
  }
  return { ...line, text: whole ? last : "" };
}
