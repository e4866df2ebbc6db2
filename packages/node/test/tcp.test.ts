import { Socket } from "node:net";
import { connect, createTransport } from "@tcm-compass/node";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { eventually, tcpRig } from "./rigs.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function openTcp() {
  const rig = await tcpRig();
  const lost = vi.fn();
  onTestFinished(() => rig.transport.close().then(rig.dispose));
  await rig.transport.open({ data() {}, lost }, 38400);
  await eventually(() => expect(rig.clients.size).toBe(1));
  return { ...rig, lost, client: [...rig.clients][0] };
}

/** Stands in for the network, so that nothing is sent. */
function onConnect(act) {
  vi.spyOn(Socket.prototype, "connect").mockImplementation(function () {
    act(this);
    return this;
  });
}

it("says what to check when the connection is refused", async () => {
  const rig = await tcpRig();
  await rig.unplug();
  await expect(connect(rig.transport.name)).rejects.toThrow(/refused.*raw TCP mode/);
});

it("says that a host name is unknown", async () => {
  onConnect((socket) => socket.destroy(Object.assign(new Error(), { code: "ENOTFOUND" })));
  await expect(connect("tcp://moxa.invalid:4001")).rejects.toThrow("moxa.invalid is unknown");
});

it("gives up on a silent host after 5 s", async () => {
  vi.useFakeTimers();
  onConnect(() => {});
  const connecting = connect("tcp://moxa.invalid:4001").catch((error) => error);
  await vi.advanceTimersByTimeAsync(5000);
  expect((await connecting).message).toMatch(/no answer.*power and network/);
});

it("stops waiting for a silent host when it is closed", async () => {
  const transport = createTransport("tcp://moxa.invalid:4001");
  onConnect(() => setImmediate(() => transport.close()));
  await expect(transport.open({}, 38400)).rejects.toMatchObject({ code: "CLOSED" });
});

it("reports a reset once", async () => {
  const { client, lost, transport } = await openTcp();
  client.resetAndDestroy();
  await eventually(() => expect(lost).toHaveBeenCalled());
  await transport.close();
  expect(lost.mock.calls).toMatchObject([[{ code: "DISCONNECTED" }]]);
});

it("closes although the server never does", async () => {
  const { client, lost, transport } = await openTcp();
  client.allowHalfOpen = true;
  await transport.close();
  await eventually(() => expect(client.readableEnded).toBe(true));
  client.destroy();
  expect(lost).not.toHaveBeenCalled();
});
