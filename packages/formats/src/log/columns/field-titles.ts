/** What a column's title says of the magnetic field, in whatever order and spelling. */

/** How many µT each unit is. Counts have no known size, and are left as they are. */
export const FIELD_UNITS = {
  uT: 1,
  nT: 0.001,
  mT: 1000,
  T: 1e6,
  G: 100,
  mG: 0.1,
  counts: 1,
} as const;

export type FieldUnit = keyof typeof FIELD_UNITS;

const SPELLINGS: Record<FieldUnit, RegExp> = {
  uT: /^(u|micro)t(eslas?)?$/,
  nT: /^(n|nano)t(eslas?)?$/,
  mT: /^(m|milli)t(eslas?)?$/,
  T: /^t(eslas?)?$/,
  G: /^(g|gs|ga|gauss)$/,
  mG: /^(m|milli)(g|gs|ga|gauss)$/,
  counts: /^(raw|counts?|lsbs?|adc|au|arb(itrary)?(units?)?)$/,
};

const MAGNETIC =
  "mag|magn|magnet|magneto|magnetic|magnetometer|magfield|magneticfield|magnetfeld|compass|flux";
const STAGE =
  "raw|uncal|uncalib|uncalibrated|uncorrected|cal|calib|calibrated|corr|corrected|comp|compensated|adj|adjusted|filt|filtered|scaled";
const IS_MAGNETIC = new RegExp(`^(${MAGNETIC})$`);
const IS_STAGE = new RegExp(`^(${STAGE})$`);
/** Such as `rawmagx` and `mxc`. */
const RUN_TOGETHER = new RegExp(
  `^(${STAGE})?(${MAGNETIC}|field|[mbhag])?(${STAGE})?([xyz])(${MAGNETIC})?(${STAGE}|c)?$`,
);
const IS_OTHER =
  /^(a|acc(el\w*|l)?|gyr\w*|angular|angle|rate|orientation|rotation|quat\w*|euler|pos(e|ition)?|vel(ocity)?|grav\w*|electric|cov\w*|var(iance)?|std\w*|bias|offsets?|ofs|scale|gain|err(or)?|accuracy|min|max)$/;
const IS_FILLER = /^(axis|field|vector|value|data|strength|density|in)$/;

/** ROS's MagneticField message is in tesla. */
const ROS_FIELD = /(^|[./])magnetic_field[./ ][xyz]$/;

export interface FieldName {
  axis: 0 | 1 | 2;
  /**
   * `named`: it says that it is magnetic. `staged`: it says only raw or corrected. `vague`: it says
   * only the axis. `unclear`: it has words that we do not know. `other`: it is something else.
   */
  claim: "named" | "staged" | "vague" | "unclear" | "other";
  /** The words that tell its triple from another. */
  group: string;
  /** Whether it names a stage of processing, such as raw or corrected. */
  staged: boolean;
}

function wordsOf(text: string): string[] {
  return (
    text
      // U+FFFD is a `µ` from a legacy code page, and `Âµ` is one that was decoded twice.
      .replace(/Â?[µμ\ufffd]+(?=T)/gi, " u")
      // Other prefixes stay on too, or `pT` would pass for tesla.
      .replace(/(?<![a-z])[fpnumk](T|G|Tesla|Gauss)(?![a-z])/g, (unit) => ` ${unit.toLowerCase()} `)
      .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=\d)(?=\D)|(?<=\D)(?=\d)/g, " ")
      // Chinese and Japanese put no blank before the letter of an axis.
      .replace(/(?<=\p{Lo})(?=[a-z])|(?<=[a-z])(?=\p{Lo})/giu, " ")
      .toLowerCase()
      .replace(/\b(micro|nano|milli|[umn])[ _-]+(?=tesla|gauss|t\b|ga?\b|gs\b)/g, "$1")
      .split(/[^\p{L}\d]+/u)
      .filter(Boolean)
  );
}

/** The unit that a text spells, such as `µT`, `milligauss` or `T`. */
export function parseFieldUnit(text: string): FieldUnit | undefined {
  const key = wordsOf(text).join("");
  return (Object.keys(SPELLINGS) as FieldUnit[]).find((unit) => SPELLINGS[unit].test(key));
}

function partsOf(title: string): { words: string[]; unit?: FieldUnit | "unknown" } {
  let unit: FieldUnit | "unknown" | undefined;
  const name = title
    .slice(0, 200)
    .replace(/\[([012])\]$/, (_, index: string) => ` ${"xyz"[Number(index)]}`)
    .replace(/[([]([^()[\]]*)[)\]]/g, (_, inside: string) => {
      const spelt = parseFieldUnit(inside);
      const isName = wordsOf(inside).every((word) => /^[xyz\d]$/.test(word) || IS_STAGE.test(word));
      if (spelt ?? !isName) unit = spelt ?? "unknown";
      return isName ? ` ${inside} ` : " ";
    });
  const words = wordsOf(name).flatMap(
    (word) => RUN_TOGETHER.exec(word)?.slice(1).filter(Boolean) ?? word,
  );
  // A lone letter that comes first is a quantity, as in `gx`.
  const at = words.findLastIndex(
    (word, i) => word !== "raw" && (i || word.length > 1) && parseFieldUnit(word),
  );
  if (at >= 0) unit ??= parseFieldUnit(words.splice(at, 1)[0]!);
  if (ROS_FIELD.test(title)) unit ??= "T";
  return { words, unit };
}

export function unitIn(title: string): FieldUnit | "unknown" | undefined {
  return partsOf(title).unit;
}

/** Gives nothing for a title that names no single axis. */
export function parseFieldName(title: string): FieldName | undefined {
  const { words, unit } = partsOf(title);
  const [axis, ...more] = words.filter((word) => /^[xyz]$/.test(word));
  if (!axis || more.length) return undefined;
  const isSymbol = (word: string, i: number): boolean =>
    /^[mbh]$/.test(word) && i < words.indexOf(axis);
  const isMagnetic = (word: string, i: number): boolean =>
    IS_MAGNETIC.test(word) || isSymbol(word, i);
  const rest = words.filter(
    (word, i) => word !== axis && !isMagnetic(word, i) && !IS_FILLER.test(word),
  );
  const staged = rest.some((word) => IS_STAGE.test(word));
  const plain = rest.every((word) => IS_STAGE.test(word) || /^\d+$/.test(word));

  let claim: FieldName["claim"] = !plain ? "unclear" : staged ? "staged" : "vague";
  // Accelerometers have a g and an mg too, and ROS puts `field` before every name.
  if (unit === "unknown" || unit === "G") claim = "unclear";
  if (words.some(isMagnetic) || unit?.endsWith("T") || /gauss/i.test(title)) claim = "named";
  if (plain && words.includes("field")) claim = "named";
  if (rest.some((word) => IS_OTHER.test(word)) || (claim !== "named" && words[0] === "g"))
    claim = "other";
  return {
    axis: "xyz".indexOf(axis) as 0 | 1 | 2,
    claim,
    group: `${claim} ${rest.join(" ")}`,
    staged,
  };
}
