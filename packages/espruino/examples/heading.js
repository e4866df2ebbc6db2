// Prints the heading ten times a second. The pins are those of Serial2 on an Espruino Pico.
const compass = require("tcm").connect(Serial2, { rx: A3, tx: A2 });

compass.readings((reading) => {
  console.log(reading.heading.toFixed(1));
});
