import { connect, createTransport } from "@tcm-compass/node";
import { expect, it } from "vitest";

it.each(["tcp://moxa:4001", "TCP://192.0.2.1:1/", "tcp://[::1]:65535"])(
  "takes %s as TCP",
  (name) => {
    expect(createTransport(name)).not.toHaveProperty("setBaudRate");
  },
);

it.each(["/dev/ttyUSB0", "COM12", " COM3\r\n"])("takes %j as a serial port", (name) => {
  expect(createTransport(name)).toHaveProperty("setBaudRate");
  expect(createTransport(name).name).toBe(name.trim());
});

it.each([
  ...["", " ", undefined, null, 3, {}, "a\0b", "rfc2217://moxa:4001"],
  ...["tcp:", "tcp://moxa", "tcp://:4001", "tcp://moxa:0", "tcp://moxa:65536", "tcp://moxa:1/x"],
])("refuses %j, and shows how to write a port", (name) => {
  expect(() => createTransport(name)).toThrow(
    expect.objectContaining({
      code: "INVALID_VALUE",
      message: expect.stringContaining("tcp://host:port"),
    }),
  );
});

it("rejects, and does not throw, when an unset variable is given as the port", async () => {
  await expect(connect(undefined)).rejects.toThrow("No port was named");
});
