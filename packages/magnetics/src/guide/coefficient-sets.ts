import { settingSpec, unsupported, type AnySettings, type Compass } from "@tcm-compass/core";

export interface CoefficientSet {
  set: number;
  selected: boolean;
  /** Whether it holds a user calibration, saved or not. `null` where the module does not tell. */
  calibrated: boolean | null;
}

export interface CoefficientSets {
  mag: CoefficientSet[];
  accel: CoefficientSet[];
  /** What the module's answers leave open, as sentences. */
  notes: string[];
}

export type Sets = Pick<AnySettings, "magCoeffSet" | "accelCoeffSet">;

/**
 * Selects each set in turn, reads the one calibration flag, and puts the selection back. PNI does
 * not say that the flag covers accelerometer sets, so it counts for them only if it varies with them.
 */
export async function listCoefficientSets(compass: Compass): Promise<CoefficientSets> {
  const { model } = compass.info;
  if (!settingSpec(model, "magCoeffSet")) throw unsupported(model, "coefficient sets");
  const selected = await compass.settings(["magCoeffSet", "accelCoeffSet"]);

  async function scan(name: keyof Sets, other: Partial<Sets>): Promise<boolean[]> {
    const flags: boolean[] = [];
    for (let set = 0; set <= settingSpec(model, name)!.max!; set++) {
      const { calStatus } = await compass.withSettings({ ...other, [name]: set }, () =>
        compass.read(["calStatus"]),
      );
      flags.push(calStatus);
    }
    return flags;
  }

  // Without the filter, no reading has to wait for it to fill.
  const { mag, accel } = await compass.withSettings({ firTaps: 0 }, async () => {
    const first = await scan("magCoeffSet", {});
    // Only beside an empty magnetic set can the flag show anything of the accelerometer's.
    const candidates = first.includes(false) ? [first.indexOf(false)] : first.keys();
    let byAccel: boolean[] = [];
    for (const magCoeffSet of candidates) {
      byAccel = await scan("accelCoeffSet", { magCoeffSet });
      if (byAccel.includes(false)) break;
    }
    // A calibrated accelerometer set may have raised the flag for every magnetic set.
    const masked = byAccel[selected.accelCoeffSet] && byAccel.includes(false);
    if (!masked) return { mag: first, accel: byAccel };
    return {
      mag: await scan("magCoeffSet", { accelCoeffSet: byAccel.indexOf(false) }),
      accel: byAccel,
    };
  });

  const accelKnown = accel.includes(true) && accel.includes(false);
  const notes: string[] = [];
  if (!accelKnown) {
    notes.push(
      "The module's calibration flag is the same for every accelerometer set, and PNI does not say that it covers them.",
    );
  }
  if (!mag.includes(false)) {
    notes.push(
      "The flag is raised for every magnetic set. If it covers accelerometer sets, they may be the cause.",
    );
  }
  const rows = (flags: boolean[], current: number, known: boolean): CoefficientSet[] =>
    flags.map((flag, set) => ({ set, selected: set === current, calibrated: known ? flag : null }));
  return {
    mag: rows(mag, selected.magCoeffSet, true),
    accel: rows(accel, selected.accelCoeffSet, accelKnown),
    notes,
  };
}
