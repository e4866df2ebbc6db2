import { readBearings, readLog, readTrack, writeDeviation } from "@tcm-compass/formats";
import type { FamilyLogRow } from "@tcm-compass/formats";
import { deviationCard, DriveSwing, swingFromBearings, type Swing } from "@tcm-compass/magnetics";
import { withCompass } from "../connection/with-compass.js";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { readInput, refuseExisting, writeNew } from "../process/files.js";
import { swungModule } from "../readings/deviation.js";
import { parseDeclination } from "../settings/declination.js";
import { note, printJson, warn } from "../terminal/output.js";
import { cardPage } from "../views/swing-page.js";
import { printSwing } from "../views/swing.js";

interface SwingOptions extends PortOptions {
  gnss?: string;
  bearings?: string;
  declination?: string;
  out?: string;
  card?: string;
  json?: boolean;
}

const UNTIED =
  "The correction does not record its module, so nothing will stop it being applied to another. To record it, add --port.";

async function fromDrive(log: string, gnss: string, declination?: number): Promise<Swing> {
  const drive = new DriveSwing();
  let near: number | undefined;
  function add(row: FamilyLogRow): void {
    near ??= row.time;
    drive.add(row);
  }
  const { warnings } = await readInput(log, (bytes) => readLog(bytes, add, { motion: true }));
  for (const warning of warnings) warn(`${log}: ${warning}`);
  const track = await readInput(gnss, (bytes) => readTrack(bytes, { near }));
  for (const warning of track.warnings) warn(`${gnss}: ${warning}`);
  return drive.fit(track.points, { declination });
}

async function measure(options: SwingOptions, log?: string): Promise<Swing> {
  const { gnss, bearings, declination: text } = options;
  const declination = text === undefined ? undefined : parseDeclination(text, "--declination");
  if (log !== undefined && gnss !== undefined) return fromDrive(log, gnss, declination);
  if (log !== undefined || bearings === undefined) {
    throw usageError(
      "Give a log and its track, as in `LOG --gnss TRACK`, or only --bearings FILE.",
    );
  }
  return swingFromBearings(await readInput(bearings, readBearings), { declination });
}

export async function swing(options: SwingOptions, log?: string): Promise<void> {
  const { out, card, port } = options;
  if (out !== undefined && out === card) throw usageError("--out and --card name the same file.");
  refuseExisting(out, card);
  const result = await measure(options, log);
  const isTied = out !== undefined && port !== undefined;
  const module = isTied ? await withCompass(options, swungModule) : undefined;

  if (out !== undefined) writeNew(out, writeDeviation({ ...result, module }));
  if (card !== undefined) writeNew(card, cardPage(result));
  if (options.json) printJson({ ...result, card: deviationCard(result.coefficients) });
  else printSwing(result);
  for (const warning of result.warnings) warn(warning);
  if (out !== undefined) note(`Apply it with --deviation ${out}.${module ? "" : ` ${UNTIED}`}`);
}
