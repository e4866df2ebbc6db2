import { LogWriter, readLog, type FamilyLogRow, type RowFormat } from "@tcm-compass/formats";
import { download, TextFile } from "../../ui/files.js";
import { readStored, type StoredLog } from "./store.js";

async function asJsonLines({ id }: StoredLog): Promise<BlobPart[]> {
  const pieces: Blob[] = [];
  for await (const bytes of readStored(id)) pieces.push(new Blob([bytes]));
  return pieces;
}

async function asCsv({ id, components }: StoredLog): Promise<BlobPart[]> {
  const writer = new LogWriter({ format: "csv", components });
  const file = new TextFile(writer.header);
  await readLog(readStored(id), (row: FamilyLogRow) => {
    if (row.gap !== undefined) writer.markGap();
    if (row.otherUnit) writer.markOtherUnit(row.otherUnit);
    const reference = { north: row.north!, appliedDeclination: row.declination ?? NaN };
    file.add(writer.row({ ...row, time: row.time! }, reference));
  });
  return file.parts;
}

export async function exportLog(log: StoredLog, format: RowFormat): Promise<void> {
  download("log", format, await (format === "csv" ? asCsv : asJsonLines)(log), log.id);
}
