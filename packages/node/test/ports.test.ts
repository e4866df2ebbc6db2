import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import { describe, expect, it } from "vitest";
import { listLinuxPorts } from "../src/linux-ports.js";
import { scratchFolder } from "./rigs.js";

/** Lays out files and links as Linux does, in a scratch folder. */
function machine(files, links = {}) {
  needsPosix("symbolic links for everyone");
  const root = scratchFolder();
  const place = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(place(path), `${text}\n`);
  for (const [path, target] of Object.entries(links)) symlinkSync(join(root, target), place(path));
  return root;
}

const nodes = (...names) => Object.fromEntries(names.map((name) => [`dev/${name}`, ""]));

describe("listing ports without udev", () => {
  it("describes USB adapters, and leaves out consoles and absent UARTs", async () => {
    const root = machine(
      {
        ...nodes("tty", "tty1", "ttyprintk", "ttyS0", "ttyS1", "ttyUSB0", "ttyACM0"),
        "sys/devices/uart/uevent": "",
        "sys/class/tty/ttyS0/type": "4",
        "sys/class/tty/ttyS1/type": "0",
        "sys/devices/usb1/idVendor": "1d6b",
        "sys/devices/usb1/1-1/idVendor": "0403",
        "sys/devices/usb1/1-1/idProduct": "6001",
        "sys/devices/usb1/1-1/manufacturer": "FTDI",
        "sys/devices/usb1/1-1/product": "FT232R",
        "sys/devices/usb1/1-1/serial": "A1",
        "sys/devices/usb1/1-1/if0/ttyUSB0/uevent": "",
        "sys/devices/usb1/1-2/idVendor": "2341",
        "sys/devices/usb1/1-2/if0/uevent": "",
      },
      {
        "sys/class/tty/ttyS0/device": "sys/devices/uart",
        "sys/class/tty/ttyS1/device": "sys/devices/uart",
        "sys/class/tty/ttyUSB0/device": "sys/devices/usb1/1-1/if0/ttyUSB0",
        "sys/class/tty/ttyACM0/device": "sys/devices/usb1/1-2/if0",
        "dev/serial/by-id/usb-FTDI-A1": "dev/ttyUSB0",
        "dev/serial/by-id/usb-gone": "dev/ttyUSB7",
      },
    );
    expect(await listLinuxPorts(root)).toEqual([
      { path: join(root, "dev/ttyACM0"), vendorId: "2341" },
      { path: join(root, "dev/ttyS0") },
      {
        path: join(root, "dev/ttyUSB0"),
        stablePath: join(root, "dev/serial/by-id/usb-FTDI-A1"),
        manufacturer: "FTDI",
        product: "FT232R",
        serialNumber: "A1",
        vendorId: "0403",
        productId: "6001",
      },
    ]);
  });

  it("goes by name where there is no sysfs either", async () => {
    const root = machine(nodes("tty1", "ttyUSB3", "null"));
    expect(await listLinuxPorts(root)).toEqual([{ path: join(root, "dev/ttyUSB3") }]);
    expect(await listLinuxPorts(scratchFolder())).toEqual([]);
  });
});
