import { readLog } from "@tcm-compass/formats";
import { describe, expect, it } from "vitest";
import { inChunks, SAVED_AS } from "./files.js";

const FIELDS = [
  [15.5, -2, 68],
  [-3.25, 14, 66],
  [33, -13.5, -64],
  [-1.5, 15, 62],
];

/** A log of `FIELDS`. In `row`, $x, $y and $z stand for the values, times `factor`. */
function log(header: string, row: string, factor = 1) {
  const value = (field, axis) => Number((field["xyz".indexOf(axis)] * factor).toPrecision(6));
  const rows = FIELDS.map((field) => row.replace(/\$([xyz])/g, (_, axis) => value(field, axis)));
  return `${[header, ...rows].join("\n")}\n`;
}

async function fieldsOf(source, options = {}) {
  const fields = [];
  const onRow = ({ magX, magY, magZ }) =>
    fields.push([magX, magY, magZ].map((value) => Number(value?.toPrecision(6))));
  const { warnings } = await readLog(source, onRow, { fieldOnly: true, ...options });
  return { fields, warnings };
}

const CLEAN = { fields: FIELDS, warnings: [] };
const titled = (title: string) =>
  [..."xyz"].map((axis) => title.replace("@", axis).replace("#", axis.toUpperCase())).join();

it.each([
  ["Magnetometer # (uT)", 1],
  ['"Magnetic field @ (µT)"', 1],
  ["Magnetic Field # [Âµt]", 1],
  ["#-axis magnetic flux density (microtesla)", 1],
  ["uT_mag_@", 1],
  ["@_mag_nT", 1000],
  ["B@ nanotesla", 1000],
  ["mag# (T)", 1e-6],
  ["mag_@_tesla", 1e-6],
  ["mag#_mT", 1e-3],
  ["Mag# [G]", 0.01],
  ["compass.@ (Gauss)", 0.01],
  ["# (gauss)", 0.01],
  ["MAG#_MILLIGAUSS", 10],
  ["m@ (mG)", 10],
  ["mag#mGauss", 10],
  ["/imu/mag/magnetic_field/@", 1e-6],
  ["field.vector.@", 1],
  ["IMU1.Mag#", 1],
  ["raw_@", 1],
])("reads a header of %s", async (title, factor) => {
  const text = log(
    `t,${titled("Gyroscope # (deg/s)")},${titled(title)}`,
    "0,1,2,3,$x,$y,$z",
    factor,
  );
  expect(await fieldsOf(text)).toEqual(CLEAN);
});

it.each([
  [
    "ROS, which is in tesla",
    log(
      `%time,field.header.frame_id,${titled("field.magnetic_field.@")},field.magnetic_field_covariance0`,
      "1700000000000000000,imu,$x,$y,$z,0.0",
      1e-6,
    ),
  ],
  [
    "PX4",
    log("timestamp,magnetometer_ga[0],magnetometer_ga[1],magnetometer_ga[2]", "1,$x,$y,$z", 0.01),
  ],
  [
    "two clocks and a bias",
    log(`time,timestamp,${titled("mag_@")},${titled("mag_bias_@")}`, "1,2,$x,$y,$z,0,0,0"),
  ],
  ["a unit on the last axis alone", log("magX,magY,magZ (mG)", "$x,$y,$z", 10)],
  ["one name and one unit for three axes", log("Mag X,Y,Z (nT)", "$x,$y,$z", 1000)],
  ["the same after another sensor", log("Acc X,Y,Z (g),Mag X,Y,Z (mG)", "0,0,1,$x,$y,$z", 10)],
  ["two sensors, axis by axis", log("X (uT),X (g),Y (uT),Y (g),Z (uT),Z (g)", "$x,0,$y,0,$z,1")],
  ["a unit on the first axis alone", log("magX (nT),magY,magZ", "$x,$y,$z", 1000)],
  ["picotesla as the log's own unit, not as tesla", log(titled("mag#_pT"), "$x,$y,$z")],
  ["a time labelled t, which is no tesla", log("", "mx $x my $y mz $z t 5")],
  ["a temperature labelled T", log("", "Mag: $x $y $z T 21.5")],
  ["a one-letter unit after each value", log("", "Mag X: $x G Y: $y G Z: $z G 17", 0.01)],
  ["units between blanks", log("magX (nT) magY (nT) magZ (nT)", "$x $y $z", 1000)],
  ["Arduino's monitor", log("12:00:00.000 -> Ready", "12:00:00.500 -> X: $x  Y: $y  Z: $z  uT")],
  ["a table in Arduino's monitor", log("12:00:00.000 -> mx,my,mz", "12:00:00.500 -> $x,$y,$z")],
  ["labels without colons", log("HMC5883L test", "Mx $x My $y Mz $z")],
  ["a unit after each value", log("", "[2026-01-01 10:00:00.1] x=$xmG, y=$ymG, z=$zmG", 10)],
  [
    "other sensors on the line",
    log("Mag offsets: 1, 2, 3", "Acc: 0.1, 0.2, 9.8 m/s^2 | Mag: $x, $y, $z uT | T: 21.5"),
  ],
  [
    "one label for three axes",
    log("", "t=5 Accel X: 0 Y: 0 Z: 1 Mag X: $x Y: $y Z: $z Heading: 12"),
  ],
  ["sensors told apart by their unit", log("", "X: 0 Y: 0 Z: 9.8 m/s^2\nX: $x Y: $y Z: $z uT")],
  ["a line for each sensor", log("", "ACC,0,0,1\nMAG,$x,$y,$z")],
  ["decimal commas", log("", "X: $x Y: $y Z: $z").replaceAll(".", ",")],
  ["tuples", log("", "Magnetometer (gauss): ($x, $y, $z)", 0.01)],
  ["bare tuples", log("", "($x, $y, $z)")],
  ["MotionCal", log("", "Raw:0,0,8192,1,2,3,$x,$y,$z")],
  [
    "rostopic echo",
    log("", "header:\n  seq: 4\nmagnetic_field:\n  x: $x\n  y: $y\n  z: $z\n---", 1e-6),
  ],
  ["nested JSON", log("", '{"acc":{"x":0,"y":0,"z":1},"mag":[$x,$y,$z]}')],
  ["a time and three bare columns", log("", "2026-01-01 10:00:00,$x,$y,$z")],
  ["a header in a comment", log("%columns: t,mag.x,mag.y,mag.z\n%data:", "0.5 $x $y $z")],
  [
    "a format string in a comment",
    log(`# Data format: "%int(Time),${titled("%float(RawCompass#)")}"`, "7,$x,$y,$z"),
  ],
  [
    "tagged lines that an earlier line names",
    log("FMT, 15, MAG, Ihhh, TimeMS,MagX,MagY,MagZ", "ATT, 0, 1, 2, 3\nMAG, 0, $x, $y, $z"),
  ],
  [
    "Chinese titles, by their unit",
    log(`${titled("加速度#(g)")},${titled("磁场#(uT)")}`, "0,0,1,$x,$y,$z"),
  ],
  ["three columns in tesla", log("n,Kanal 1 (nT),Kanal 2 (nT),Kanal 3 (nT)", "1,$x,$y,$z", 1000)],
  ["arbitrary units", log(`Timestamp (us),${titled("# Axis (a.u.)")}`, "1000,$x,$y,$z")],
  ["three columns with foreign titles", log("eins;zwei;drei", "$x;$y;$z")],
])("reads %s, however it is saved", async (_, text) => {
  for (const [how, save] of SAVED_AS) {
    expect(await fieldsOf(inChunks(save(text), 50)), how).toEqual(CLEAN);
  }
});

describe("columns and unit", () => {
  const BOTH = log(`${titled("mag_raw_@")},${titled("Cal # (nT)")}`, "1,2,3,$x,$y,$z", 1000);
  const PREAMBLE = log("gyro bias\n11, -4, 27\nNow turn it", "100, -200, 16000, $x, $y, $z");

  it.each([
    [BOTH, { columns: [4, 5, 6] }],
    [BOTH, { columns: ["Cal X (nT)", "cal_y", "6"] }],
    [log("", "$z 0 $y $x", 0.01), { columns: [4, 3, 1], unit: "G" }],
    [log("t,a,b,c,note", "1,$x,$y,$z,ok"), { columns: ["a", "b", "c"] }],
    [log(titled("mag# (a.u.)"), "$x,$y,$z", 10), { unit: "mG" }],
    [log("", "A: 1 2 3 S: $x $y $z"), { columns: ["S X", "S Y", "S Z"] }],
    [log("", '{"a":$x,"b":$y,"c":$z,"d":1}', 1e-6), { columns: ["a", "b", "c"], unit: "T" }],
  ])("pick the field of %j", async (text, options) => {
    expect(await fieldsOf(text, options)).toEqual(CLEAN);
  });

  it("take no row from a preamble", async () => {
    expect(await fieldsOf(PREAMBLE, { columns: [4, 5, 6] })).toEqual({
      fields: FIELDS,
      warnings: ['Line 2: "11, -4, 27" is no row, so it is skipped.'],
    });
  });

  it.each([
    [BOTH, {}, /Several triples .*1,2,3 \("mag_raw_x".* or 4,5,6 \("Cal X \(nT\)"/],
    [log(`x,y,z,${titled("@_cal")}`, "1,2,3,$x,$y,$z"), {}, /1,2,3 .* or 4,5,6/],
    [log(`${titled("mag#")},${titled("mag#_corrected")}`, "1,2,3,$x,$y,$z"), {}, /Several/],
    [log(`${titled("m@")},${titled("m@c")}`, "1,2,3,$x,$y,$z"), {}, /Several/],
    [log(`${titled("m@")},${titled("@_adjusted")}`, "1,2,3,$x,$y,$z"), {}, /Several/],
    [log("magX (nT),magY,magZ (G)", "$x,$y,$z"), {}, /unit of "magY" is not known/],
    [log("", "Raw X: 1 Y: 2 Z: 3 Cal X: $x Y: $y Z: $z"), {}, /"Raw X".*"Cal X"/],
    [log("", "X: 1 Y: 2 Z: 3 X: $x Y: $y Z: $z"), {}, /Several/],
    [PREAMBLE, {}, /no header .* 1 "100", 2 "-200"/],
    [log("t,a,b,c", "1,$x,$y,$z"), {}, /^No three columns .* 1 "t", 2 "a", 3 "b", 4 "c"/],
    [log("gx,gy,gz", "$x,$y,$z"), {}, /^No three columns .* 1 "gx"/],
    [log("x (g),y (g),z (g)", "$x,$y,$z"), {}, /^No three columns/],
    [log("heading,pitch,roll", "$x,$y,$z"), {}, /No row has .* 1 "heading", 2 "pitch"/],
    [log("", "Gyro X: $x Y: $y Z: $z"), {}, /^No three columns .* 1 "Gyro X"/],
    [log(titled("mag# (Oe)"), "$x,$y,$z"), {}, /unit of "magX \(Oe\)" is not known/],
    [BOTH, { columns: [4, 5, 7] }, /No single column is "7". The columns are 1 "mag_raw_x"/],
    [BOTH, { columns: [4, 4, 5] }, /three different columns/],
  ])("are asked for in %j", async (text, options, message) => {
    await expect(fieldsOf(text, options)).rejects.toMatchObject({
      code: "BAD_FILE",
      message: expect.stringMatching(message),
    });
  });

  it("are not needed for the rest of a log, which then says what it left open", async () => {
    const text = log(`heading,${titled("mag#")},${titled("mag#_raw")}`, "7,$x,$y,$z,1,2,3");
    const [rows, seen] = [[], []];
    const { warnings } = await readLog(text, (row) => rows.push(row), {
      onColumns: (columns) => seen.push(columns),
    });
    expect(rows[0]).toEqual({ heading: 7, magX: 15.5, magY: -2, magZ: 68 });
    expect(warnings).toEqual([expect.stringContaining("Several triples")]);
    expect(seen).toMatchObject([
      {
        candidates: [
          [2, 3, 4],
          [5, 6, 7],
        ],
      },
    ]);
  });

  it("take the given unit also when they are picked from several for the whole log", async () => {
    const rows = [];
    const text = "magX,magY,magZ,magX_raw,magY_raw,magZ_raw\n100,200,400,1,2,3\n";
    await readLog(text, (row) => rows.push(row), { unit: "mG" });
    expect(rows).toEqual([{ magX: 10, magY: 20, magZ: 40 }]);
  });
});

it("skips the broken lines of a serial capture, and says so", async () => {
  const rows = log("", "$x,$y,$z");
  expect(await fieldsOf(`5,68${rows}1,2,3,4,5${rows}1,2?,3\n`)).toEqual({
    fields: [...FIELDS, ...FIELDS],
    warnings: [
      expect.stringContaining("Line 1:"),
      expect.stringContaining("Line 6: there are 5 values"),
    ],
  });
  await expect(fieldsOf(`${rows}1,2\n1,2\n`)).rejects.toThrow("there are 2 values where 3");
});

it.each(["($1)", "$1-"])(
  "takes no negative number spelt %s for a positive one",
  async (spelling) => {
    const text = log("", "$x,$y,$z").replace(/-([\d.]+)/g, spelling);
    await expect(fieldsOf(text)).rejects.toMatchObject({ code: "BAD_FILE" });
  },
);

it("keeps its place past a number with a thousands separator", async () => {
  expect(await fieldsOf(log("", "16 384;$x;$y;$z"), { columns: [2, 3, 4] })).toEqual(CLEAN);
});

it("asks nothing about foreign columns beside what it can read", async () => {
  const rows = [];
  const { warnings } = await readLog("magX,a,b,c,d,e,f\n1,2,3,4,5,6,7\n", (row) => rows.push(row));
  expect([rows, warnings]).toEqual([[{ magX: 1 }], []]);
});

it.each([
  [
    "Time (ms),Yaw (rad),Gyroscope Z (rad/s),Acceleration z (m/s^2)",
    "1500,1,1,9.8",
    { time: 1500, heading: 57.3, gyroZ: 57.3, accelZ: 1 },
  ],
  ["stamp,yaw,heading,gyro_z,ax", "1700000000,5,7,1,error", { time: 17e11, heading: 7 }],
])("reads how the sensor moved from %s", async (header, cells, motion) => {
  const rows = [];
  const text = `mx,my,mz,${header}\n1,2,3,${cells}\n`;
  await readLog(text, (row) => rows.push(row), { fieldOnly: true, motion: true });
  const near = Object.entries(motion).map(([name, value]) => [name, expect.closeTo(value)]);
  expect(rows).toEqual([{ magX: 1, magY: 2, magZ: 3, ...Object.fromEntries(near) }]);
});
