// Sends the heading as NMEA 0183 on a second UART: HDM, or HDT if the module is set to true north.
// While the compass is out of reach nothing is sent, so the listener never steers by an old value.

// Without this the console would move to Serial1 when USB is unplugged.
E.setConsole("USB", { force: true });
Serial1.setup(4800, { tx: B6 });

const compass = require("tcm").connect(Serial2, { rx: A3, tx: A2 });

function sentence(body) {
  let checksum = 0;
  for (let i = 0; i < body.length; i++) checksum ^= body.charCodeAt(i);
  return "$" + body + "*" + (256 + checksum).toString(16).substr(1).toUpperCase() + "\r\n";
}

compass.readings(
  (reading) => {
    // Wrapped after rounding, so that 359.96 becomes 0.0.
    const heading = ((Math.round(reading.heading * 10) % 3600) / 10).toFixed(1);
    const isTrue = compass.north === "true";
    Serial1.write(sentence(isTrue ? "HCHDT," + heading + ",T" : "HCHDM," + heading + ",M"));
  },
  { components: ["heading"] },
);
