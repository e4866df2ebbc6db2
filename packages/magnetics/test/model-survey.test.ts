import { SiteSurvey } from "@tcm-compass/magnetics";
import { expect, test } from "vitest";

test.each([
  ["tcm-xb", 125, "incomplete"],
  ["prime", 100, "marginal"],
  ["tcm5", 80, "poor"],
])("for a %s, whose range is %i µT, a survey at 90 µT is %s", (model, limit, verdict) => {
  const site = new SiteSurvey({ model });
  const reading = {
    magX: 20,
    magY: 0,
    magZ: 90,
    accelX: 0,
    accelY: 0,
    accelZ: 1,
    distortion: false,
  };
  for (let time = 0; time < 3000; time += 100) site.add({ ...reading, time }, "rest");
  expect(site.report).toMatchObject({ limit, verdict });
});
