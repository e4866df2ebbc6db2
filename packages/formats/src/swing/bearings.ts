import { tcmError } from "@tcm-compass/core";
import { MOST_TITLE_LINES, readLines } from "../text/lines.js";
import { badLine } from "../text/messages.js";
import type { Source } from "../text/source.js";
import { NamedTable } from "./named-table.js";

const MOST_BEARINGS = 10_000;

function titled(words: string): RegExp {
  return new RegExp(`^(${words})(heading|hdg|bearing|course)?(deg|degrees)?$`);
}

const COLUMNS = {
  compass: titled("compass"),
  magnetic: titled("magnetic|mag"),
  // A spreadsheet takes the title "true" for a flag, and may translate it.
  true: titled("true|wahr|vrai|verdadero|vero|waar|sant"),
};

/**
 * Reads a table of headings in degrees, with the columns `compass` and `magnetic` or `true`. Throws
 * `BAD_FILE`, naming the line and the cause.
 */
export async function readBearings(
  source: Source,
): Promise<{ compass: number; magnetic?: number; true?: number }[]> {
  const table = new NamedTable(
    COLUMNS,
    (has) => has("compass") && (has("magnetic") || has("true")),
  );
  const bearings = [];
  for await (const lines of readLines(source)) {
    for (const line of lines) {
      const row = table.read(line);
      if (!row) continue;
      const angle = (name: keyof typeof COLUMNS): number | undefined => row.number(name, -360, 720);
      const compass = angle("compass");
      const magnetic = angle("magnetic");
      const reference = magnetic === undefined ? { true: angle("true") } : { magnetic };
      const given = [compass, ...Object.values(reference)].filter((angle) => angle !== undefined);
      if (given.length === 1) throw badLine(line.number, "one of the two headings is missing.");
      if (compass !== undefined && bearings.push({ compass, ...reference }) > MOST_BEARINGS) {
        throw badLine(line.number, `there are over ${MOST_BEARINGS} bearings, which is the limit.`);
      }
    }
    if (!table.hasHeader && (lines.at(-1)?.number ?? 0) > MOST_TITLE_LINES) break;
  }
  if (table.hasHeader) return bearings;
  throw tcmError(
    "BAD_FILE",
    "No line names the columns compass and magnetic, or compass and true.",
  );
}
