import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import { flush } from "../protocol/framer.js";
import { ALL_FRAMES } from "../tables/frames.js";
import type { AnyMessage } from "../tables/messages.js";
import { SILENCE_ADVICE, WIRING_ADVICE } from "./advice.js";
import type { Port } from "./port.js";
import { insist, waitLonger, type Attempt } from "./search-plan.js";

/** The two answers to a greeting, and a reading that they may be queued behind. */
const ANSWER_BYTES = 19;
const READING_BYTES = 66;

/** Bytes during more attempts than this are noise or another device, not a few late answers. */
const MOST_STRAY_ATTEMPTS = 8;

/** The start of a TCM2's output word, such as `$C328.3P28.4`. */
const TCM2_WORD = /\$C\d{1,4}(\.\d|[PRXTE*])/;

function isFromModule({ frame }: AnyMessage): boolean {
  return frame !== "unknown" && frame !== "malformed" && ALL_FRAMES[frame].from === "module";
}

/** Greets the module at one rate after another until it answers. It must have the line to itself. */
export class Search {
  /** `strayAt` is when bytes came during an attempt. */
  readonly #tried: { baudRate: number; endedAt: number; strayAt?: number[] }[] = [];
  #bytes = 0;
  #strayAt?: number[];
  #frames = 0;
  #moduleFrames = 0;
  #heardAtRate?: number;
  #text = "";
  #heardTcm2 = false;

  /** `patience` is the longest round trip to allow for, in milliseconds. */
  constructor(
    private readonly port: Port,
    private readonly patience: number,
    private readonly onRate: (baudRate: number) => void,
  ) {}

  /** Leaves the line at the module's rate, or throws `NO_RESPONSE`. */
  async run(attempts: readonly Attempt[]): Promise<void> {
    const stops = [
      this.port.on(
        "traffic",
        ({ direction, bytes }) => direction === "received" && this.#hear(bytes),
      ),
      this.port.on("datagram", ({ message }) => {
        this.#frames++;
        if (isFromModule(message)) this.#moduleFrames++;
      }),
    ];
    try {
      if ((await this.#tryEach(attempts)) || (await this.#tryEach(this.#lateAnswers()))) return;
    } finally {
      for (const stop of stops) stop();
    }
    throw this.#notFound();
  }

  #hear(bytes: Uint8Array): void {
    this.#bytes += bytes.length;
    (this.#strayAt ??= []).push(this.port.clock.now());
    this.#text = this.#text.slice(-8) + String.fromCharCode(...bytes.subarray(0, 256));
    this.#heardTcm2 ||= TCM2_WORD.test(this.#text);
  }

  /** Over a slow link an answer comes after the rate has changed, and shows as a few stray bytes. */
  #lateAnswers(): Attempt[] {
    const noisy = this.#tried.filter(({ strayAt }) => strayAt);
    if (this.#frames || noisy.length > MOST_STRAY_ATTEMPTS) return [];
    const times = noisy.flatMap(({ strayAt }) => strayAt!);
    const recent = this.#tried.filter(({ endedAt }) =>
      times.some((time) => endedAt < time && endedAt > time - this.patience),
    );
    const rates = new Set(recent.map(({ baudRate }) => baudRate));
    return [...rates].map((rate) => waitLonger(rate, this.patience));
  }

  async #tryEach(attempts: readonly Attempt[]): Promise<boolean> {
    for (const attempt of attempts) {
      if (this.#heardTcm2) break;
      this.onRate(attempt.baudRate);
      if (!(await this.#switchTo(attempt.baudRate))) continue;
      const moduleFrames = this.#moduleFrames;
      if (await this.#greet(attempt)) return true;
      if (this.#moduleFrames > moduleFrames && this.#heardAtRate !== attempt.baudRate) {
        this.#heardAtRate = attempt.baudRate;
        if (await this.#greet(insist(attempt.baudRate, this.patience))) return true;
      }
      const endedAt = this.port.clock.now();
      this.#tried.push({ baudRate: attempt.baudRate, endedAt, strayAt: this.#strayAt });
      this.#strayAt = undefined;
    }
    return false;
  }

  async #switchTo(baudRate: number): Promise<boolean> {
    const { link, session } = this.port;
    if (baudRate === link.baudRate) return true;
    session.handover.withdraw();
    link.flushOutput();
    try {
      await this.port.transport.setBaudRate?.(baudRate);
    } catch (error) {
      // Not every adapter has every rate.
      if (isTcmError(error, "PORT_FAILED")) return false;
      throw error;
    }
    link.baudRate = baudRate;
    flush(this.port.framer);
    return true;
  }

  async #greet({ greetings, quiet }: Attempt): Promise<boolean> {
    const { link, session } = this.port;
    const bytes = this.#bytes;
    if (quiet) {
      // Two bytes complete a length, without which a parser may never start to time out.
      link.sendBytes(Uint8Array.of(0xff, 0xff));
      await link.pause(quiet);
    }
    for (const greeting of greetings) {
      if (session.calls.closing) throw session.calls.closing;
      // A module that streams, and has ignored a greeting, may hear nothing else.
      const interrupt = greeting.interrupt || session.handover.needsTakingOver();
      // The link stays as the greeting that is answered had it.
      link.setGentle(false);
      const queued = this.#bytes > bytes ? READING_BYTES : 0;
      const ms = greeting.ms + link.lineTime(ANSWER_BYTES + queued);
      if (await session.greeter.greet({ ...greeting, interrupt, ms })) return true;
    }
    // On a slow line, a frame may have begun and still be on its way.
    const { framer } = this.port;
    if (this.#bytes > bytes && framer.end > framer.counted) {
      await link.pause(link.lineTime(READING_BYTES));
    }
    return false;
  }

  #rates(): Set<number> {
    return new Set(this.#tried.map(({ baudRate }) => baudRate));
  }

  #notFound(): TcmError {
    const { name, setBaudRate } = this.port.transport;
    const rates = this.#rates();
    const at = (rate?: number): string => (setBaudRate ? ` at ${rate} baud` : "");
    if (this.#heardTcm2) {
      return tcmError(
        "NO_RESPONSE",
        `The device on ${name} sends the ASCII "$C" lines of a TCM2, TCM2.5 or TCM2.6` +
          `${at(this.port.link.baudRate)}. That is another protocol, and is not supported.`,
      );
    }
    if (this.#heardAtRate) {
      return tcmError(
        "NO_RESPONSE",
        `A module on ${name} sends frames${at(this.#heardAtRate)}, but does not answer. Commands ` +
          "may not reach it, as over a one-way link, or its answers need a longer timeout.",
      );
    }
    const where =
      name + (rates.size > 1 ? ` at any of ${rates.size} baud rates` : at([...rates][0]));
    if (this.port.session.facts.type) {
      return tcmError("NO_RESPONSE", `The module no longer answers on ${where}. ${SILENCE_ADVICE}`);
    }
    const heard = this.#frames
      ? "The line echoes what is sent, so TX may be wired to RX. "
      : this.#bytes
        ? `${this.#bytes} bytes came but no frame: the baud rate or levels are wrong, or it is another device. `
        : "";
    return tcmError("NO_RESPONSE", `No TCM answers on ${where}. ${heard}${WIRING_ADVICE}`);
  }
}
