// The yardstick: the least that reads three floats from checked frames in any chunking.
var TABLE = new Uint16Array(256).map((_, i) => {
  var x = i ^ (i >> 4);
  return (x << 12) ^ (x << 5) ^ x;
});

exports.read = (serial, listener) => {
  var held = "";
  serial.on("data", (text) => {
    held += text;
    while (held.length >= 21) {
      var bytes = E.toUint8Array(held.substr(0, 21));
      var crc = 0;
      for (var byte of bytes) crc = ((crc << 8) & 65535) ^ TABLE[(crc >> 8) ^ byte];
      held = held.substr(crc ? 1 : 21);
      if (!crc && bytes[2] === 5) {
        var view = new DataView(bytes.buffer);
        listener({
          roll: view.getFloat32(5),
          pitch: view.getFloat32(10),
          heading: view.getFloat32(15),
        });
      }
    }
  });
};
