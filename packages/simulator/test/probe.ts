import { Decoder, encode, type Message } from "@tcm-compass/core";
import { fromHex, toHex } from "@tcm-compass/fixtures";
import { Simulator, VirtualClock, type AnySimulatorOptions } from "@tcm-compass/simulator";

export type Sendable = Message | string;

export const INFO = { frame: "kGetModInfo" } as const;
export const GET_DATA = { frame: "kGetData" } as const;
export const SAVE = { frame: "kSave" } as const;
export const START = { frame: "kStartContinuousMode" } as const;
export const STOP = { frame: "kStopContinuousMode" } as const;
export const POWER_DOWN = { frame: "kPowerDown" } as const;
export const SYNC_READ = { frame: "kSyncRead" } as const;

export const set = (setting: string, value: unknown) =>
  ({ frame: "kSetConfig", setting, value }) as Message;
export const get = (setting: string) => ({ frame: "kGetConfig", setting }) as Message;
export const select = (...components: string[]) =>
  ({ frame: "kSetDataComponents", components }) as Message;
export const acquire = (modeFlag: number, more = {}): Message => ({
  frame: "kSetAcqParams",
  modeFlag,
  flushFilter: false,
  acquireDelay: 0,
  sampleDelay: 0,
  ...more,
});
export const raw = (id: number, hex = ""): Message => ({
  frame: "unknown",
  id,
  payload: fromHex(hex),
});

/** A simulator in virtual time, and a bare line to it with no driver in between. */
export async function probe(options: AnySimulatorOptions = {}, baudRate = 38400) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, ...options });
  const transport = simulator.transport();
  let heard: { hex: string; frames: string[]; messages: Record<string, never>[]; times: number[] };
  let since = 0;
  const decoder = new Decoder((message) => {
    heard.messages.push(message as never);
    heard.frames.push(message.frame);
    heard.times.push(clock.now() - since);
  });
  const data = (bytes: Uint8Array) => {
    heard.hex += toHex(bytes).replaceAll(" ", "").toLowerCase();
    decoder.bigEndian = simulator.settings.bigEndian;
    decoder.push(bytes);
  };
  await transport.open({ data, lost() {} }, baudRate);

  /** Sends messages or hex, pausing for each number of milliseconds, and gives all that came. */
  async function play(...steps: (Sendable | number)[]) {
    heard = { hex: "", frames: [], messages: [], times: [] };
    since = clock.now();
    for (const step of typeof steps.at(-1) === "number" ? steps : [...steps, 200]) {
      if (typeof step === "number") await clock.advance(step);
      else if (typeof step === "string") transport.write(fromHex(step));
      else transport.write(encode(step, simulator.settings));
    }
    decoder.flush();
    return heard;
  }

  const frames = async (...steps: (Sendable | number)[]) => (await play(...steps)).frames;
  const read = async (...components: string[]): Promise<Record<string, number>> =>
    (await play(select(...components), GET_DATA, 1500)).messages[0]!.reading!;
  return { clock, simulator, transport, play, frames, read };
}

export const gaps = (times: number[]) => times.slice(1).map((time, i) => time - times[i]!);

/** The payload of each datagram that was heard, as hex. */
export function payloads({ hex }: { hex: string }): string[] {
  const length = 2 * parseInt(hex.slice(0, 4), 16);
  return length <= hex.length
    ? [hex.slice(6, length - 4), ...payloads({ hex: hex.slice(length) })]
    : [];
}

/** The numbers of one component on the wire, whatever the core makes of it. */
export async function component(p: Awaited<ReturnType<typeof probe>>, id: number) {
  const heard = await p.play(raw(3, toHex(Uint8Array.of(1, id))), GET_DATA, 50);
  const value = Buffer.from(payloads(heard)[0]!.slice(4), "hex");
  if (value.length === 1) return [...value];
  return Array.from({ length: value.length / 4 }, (_, i) => value.readFloatBE(4 * i));
}
