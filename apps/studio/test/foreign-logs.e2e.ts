import { skipWithoutBrowser } from "@tcm-compass/fixtures/browser";
import { describe, expect, test } from "vitest";
import { JOURNEYS, useStudio } from "./studio.js";

/** A level turn in milligauss about (50, -30), after three other columns, with one spike. */
const TURN = Array.from({ length: 60 }, (_, i) => {
  const angle = (i * Math.PI) / 30;
  const field = [(i === 7 ? 9000 : 50) + 200 * Math.cos(angle), -30 + 200 * Math.sin(angle), 450];
  return `0,0,1,${field.map((value) => value.toFixed(1))}\n`;
}).join("");

describe.skipIf(skipWithoutBrowser("Studio's test of foreign logs"))("Log Data", JOURNEYS, () => {
  useStudio();

  test("asks for the columns and then the unit, and leaves a spike out", async ({ open }) => {
    const studio = await open();
    const { page } = studio;
    await studio.tab("Log Data");
    await studio.upload("Open a log file", "imu.txt", TURN);
    await studio.sees(/no header to say which columns/);
    await page.getByLabel("Column of Field X").selectOption({ index: 4 });
    await studio.button("Read these columns").click();
    await studio.sees(/Which unit is it/);
    expect(await studio.fact("Hard iron X")).toBe("50.0");

    await page.getByLabel("Unit of the field").selectOption("Milligauss");
    await studio.button("Read these columns").click();
    await studio.sees("Centre 5.0, -3.0 µT");
    expect(await studio.fact("Hard iron Y")).toBe("-3.0 µT");
    await studio.sees(/1 of 60 rows was left out/);
  });
});
