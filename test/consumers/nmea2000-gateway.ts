import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

const VESSEL_HEADING = 127250;
const ATTITUDE = 127257;

/** A water depth. The server sends nothing until it has heard the bus. */
const BUS_TRAFFIC = "00:00:00.000 R 0DF50B23 00 64 00 00 00 00 00 FF\r\n";

/** Degrees from a field of 0.0001 rad. The largest value of a field means "not available". */
function angle(count: number, missing: number) {
  return count === missing ? null : (count * 0.018) / Math.PI;
}

/** Plays a Yacht Devices gateway on loopback. `bus` has the last angles in its CAN frames. */
export async function serveGateway() {
  const bus: Record<string, number | null> = {};
  function receive(line: string) {
    const [id, ...bytes] = line.trim().split(" ");
    const pgn = (parseInt(id, 16) >> 8) & 0x1ffff;
    const data = Buffer.from(bytes.join(""), "hex");
    if (pgn === VESSEL_HEADING) {
      bus[data[7] & 3 ? "magnetic" : "true"] = angle(data.readUInt16LE(1), 0xffff);
    } else if (pgn === ATTITUDE) {
      [bus.yaw, bus.pitch, bus.roll] = [1, 3, 5].map((at) => angle(data.readInt16LE(at), 0x7fff));
    }
  }
  const server = createServer((socket) => {
    createInterface(socket)
      .on("line", receive)
      .on("error", () => {});
    socket.write(BUS_TRAFFIC);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const connection = { type: "ydwg02-canboatjs", host: "127.0.0.1", port, createDevice: false };
  return { bus, connection };
}
