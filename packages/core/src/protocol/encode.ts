import type { ComponentSpec } from "../tables/components.js";
import type { AnyFormat } from "../tables/frames.js";
import type { AnyMessage } from "../tables/messages.js";
import { MODELS, type ModelName } from "../tables/models.js";
import type { AnySettingSpec } from "../tables/settings.js";
import { checkChoice, checkRange, checkSettings, invalid } from "./checks.js";
import { datagram } from "./datagram.js";
import { PayloadWriter } from "./payload-writer.js";
import { ABORTED, NOT_APPLICABLE } from "./score.js";
import { RAW_SCORE, SENSORS, vocabularyOf, type Vocabulary } from "./vocabulary.js";

export interface ByteOrder {
  /** The module's `bigEndian` setting. Default true. */
  bigEndian?: boolean;
}

export interface CodecOptions extends ByteOrder {
  /** Whose calibration frames and ranges apply. With "unknown", any model's do. */
  model?: ModelName;
}

interface Context {
  writer: PayloadWriter;
  vocabulary: Vocabulary;
  model: ModelName | undefined;
  /** The message's fields. */
  fields: Record<string, unknown>;
}

const LONGEST_PAYLOAD = 4091;

/** Makes the datagram for a message. Throws `INVALID_VALUE` for anything that does not fit. */
export function encode(message: AnyMessage, options?: CodecOptions): Uint8Array {
  if (message.frame === "unknown" || message.frame === "malformed") {
    checkRange("id", message.id, 0, 255, true);
    checkRange("The payload's length", message.payload?.length, 0, LONGEST_PAYLOAD);
    return datagram(message.id, message.payload);
  }
  const model = options?.model;
  if (model !== undefined) checkChoice("model", model, Object.keys(MODELS));
  const vocabulary = vocabularyOf(model ?? "tcm-xb");
  const row = rowOf("frame", message.frame, vocabulary.frames);
  const layout = message.frame === "kCalScore" && "values" in message ? RAW_SCORE : row.fields;
  const writer = new PayloadWriter(options?.bigEndian !== false);
  const context = { writer, vocabulary, model, fields: { ...message } };
  for (const [field, format] of Object.entries<AnyFormat>(layout ?? {})) {
    writeField(field, format, context);
  }
  return datagram(row.id, writer.bytes);
}

function rowOf<Row>(what: string, name: unknown, table: Readonly<Record<string, Row>>): Row {
  checkChoice(what, name, Object.keys(table));
  return table[String(name)]!;
}

function entriesOf(field: string, value: unknown): Record<string, unknown> {
  if (typeof value !== "object" || !value) throw invalid(field, "an object", value);
  return { ...value };
}

function writeField(field: string, format: AnyFormat, context: Context): void {
  const { writer, vocabulary, fields } = context;
  const { components, settings, methods } = vocabulary;
  const value = fields[field];
  switch (format) {
    case "UInt8":
    case "UInt16":
    case "UInt32":
    case "Float32":
    case "Float64":
      return writer.number(field, format, value);
    case "Boolean":
      return writer.boolean(field, value);
    case "SyncMode":
      return writer.number(field, "UInt8", 100 * checkChoice(field, value, [false, true]));
    case "Text":
      if (typeof value !== "string" || value.length !== 4) {
        throw invalid(field, "4 characters", value);
      }
      return value
        .split("")
        .forEach((letter) => writer.number(field, "UInt8", letter.charCodeAt(0)));
    case "FilterAxis":
      writer.number(field, "UInt8", 3);
      return writer.number(field, "UInt8", value ?? 1);
    case "Taps":
      return writer.list(field, value, (tap) => writer.number(field, "Float64", tap));
    case "Components":
      return writer.list(field, value, (name) =>
        writer.number(field, "UInt8", rowOf("component", name, components).id),
      );
    case "Reading": {
      const reading = entriesOf(field, value);
      return writer.list(field, Object.keys(reading), (name) =>
        writeComponent(writer, String(name), rowOf("component", name, components), reading),
      );
    }
    case "SettingId": {
      const { id } = rowOf(field, value, settings);
      if (!id) throw invalid(field, "one that kSetConfig has", value);
      return writer.number(field, "UInt8", id);
    }
    case "RateId": {
      if (value === undefined && fields.frame === "kGetMergeRate") return;
      const { selector } = rowOf(field, value, settings);
      if (!selector) throw invalid(field, "a merge rate", value);
      return writer.number(field, "UInt8", selector);
    }
    case "SettingValue":
      return writeSetting(String(fields.setting), value, context);
    case "OwnSetting":
      return writeSetting(field, value, context);
    case "Method": {
      const { id } = rowOf(field, value, methods);
      return id === undefined ? undefined : writer.number(field, "UInt32", id);
    }
    case "Score":
      if (value === "aborted") return writer.number(field, "Float32", ABORTED);
      return writer.number(field, "Float32", value === "not applicable" ? NOT_APPLICABLE : value);
    case "RawScore":
      if (!Array.isArray(value) || value.length !== 6) throw invalid(field, "six numbers", value);
      return value.forEach((number) => writer.number(field, "Float32", number));
    case "Sensor":
      return writer.choice(field, value, SENSORS);
    case "SetPair": {
      const { from, to } = entriesOf(field, value);
      checkRange("sets.from", from, 0, 15, true);
      checkRange("sets.to", to, 0, 15, true);
      return writer.number(field, "UInt8", 16 * Number(from) + Number(to));
    }
  }
}

function writeComponent(
  writer: PayloadWriter,
  name: string,
  { id, format, scale = 1 }: ComponentSpec,
  reading: Record<string, unknown>,
): void {
  const value = reading[name];
  writer.number(name, "UInt8", id);
  if (format === "Boolean") return writer.boolean(name, value);
  if (format !== "Quaternion") {
    return writer.number(name, format, typeof value === "number" ? value / scale : value);
  }
  const parts = entriesOf(name, value);
  for (const part of "xyzw") writer.number(`${name}.${part}`, "Float32", parts[part]);
}

function writeSetting(name: string, value: unknown, context: Context): void {
  const { writer, vocabulary, model, fields } = context;
  // A module cannot refuse a value, but what it reports is passed on as it is.
  if (vocabulary.frames[String(fields.frame)]!.from === "host") {
    const ranges = model ?? (name in MODELS["tcm-xb"].settings ? "tcm-xb" : "unknown");
    checkSettings({ [name]: value }, ranges === "unknown" ? "any" : ranges);
  }
  const { format, choices, firstIndex }: AnySettingSpec = vocabulary.settings[name]!;
  if (choices) writer.choice(name, value, choices, firstIndex);
  else if (format === "Boolean") writer.boolean(name, value);
  else writer.number(name, format, value);
}
