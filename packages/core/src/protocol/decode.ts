import { ALL_COMPONENTS, type ComponentSpec } from "../tables/components.js";
import type { AnyFormat } from "../tables/frames.js";
import type { AnyMessage } from "../tables/messages.js";
import { MODELS, type ModelName } from "../tables/models.js";
import type { AnySettingSpec } from "../tables/settings.js";
import { Misfit, PayloadReader } from "./payload-reader.js";
import { toScore } from "./score.js";
import { nameWhere, RAW_SCORE, SENSORS, vocabularyOf, type Vocabulary } from "./vocabulary.js";
import { COMPONENT_NAMES } from "./wire.js";

interface Context {
  reader: PayloadReader;
  vocabulary: Vocabulary;
  model: ModelName | undefined;
  /** The fields read so far. */
  message: Record<string, unknown>;
}

/** Gives the message in any payload. Never throws, and keeps no reference to `payload`. */
export function decodePayload(
  id: number,
  payload: Uint8Array,
  bigEndian: boolean,
  model?: ModelName,
): AnyMessage {
  const vocabulary = vocabularyOf(model);
  const frame = nameWhere(vocabulary.frames, (row) => row.id === id);
  if (!frame) return { frame: "unknown", id, payload: new Uint8Array(payload) };

  const scoredOtherwise = frame === "kCalScore" && model && MODELS[model].scoreLayout !== "xb";
  const fields = scoredOtherwise ? RAW_SCORE : (vocabulary.frames[frame]!.fields ?? {});
  const reader = new PayloadReader(payload, bigEndian);
  const message: Record<string, unknown> = { frame };
  try {
    for (const [field, format] of Object.entries<AnyFormat>(fields)) {
      const value = readField(field, format, { reader, vocabulary, model, message });
      if (value !== undefined) message[field] = value;
    }
    if (!reader.atEnd) throw new Misfit("the payload is too long");
    return message as AnyMessage;
  } catch (cause) {
    if (!(cause instanceof Misfit)) throw cause;
    const reason = `${frame}: ${cause.reason}`;
    return { frame: "malformed", id, payload: new Uint8Array(payload), reason };
  }
}

function readField(field: string, format: AnyFormat, context: Context): unknown {
  const { reader, vocabulary, message } = context;
  const { components, settings } = vocabulary;
  switch (format) {
    case "UInt8":
    case "UInt16":
    case "UInt32":
    case "Float32":
    case "Float64":
      return reader.number(format);
    case "Boolean":
      return reader.boolean();
    case "SyncMode":
      return reader.code("mode", (code) => [false, true][code / 100]);
    case "Text":
      return String.fromCharCode(reader.byte(), reader.byte(), reader.byte(), reader.byte());
    case "FilterAxis":
      return reader.code("filter", (code) => (code === 3 ? reader.byte() : undefined));
    case "Taps":
      return reader.list(() => reader.number("Float64"));
    case "Components":
      return reader.list(() =>
        reader.code("component", (id) => nameWhere(components, (row) => row.id === id)),
      );
    case "Reading":
      return Object.fromEntries(reader.list(() => readComponent(reader)));
    case "SettingId":
      return reader.code("setting", (id) => nameWhere(settings, (row) => row.id === id));
    case "RateId":
      if (reader.atEnd && message.frame === "kGetMergeRate") return undefined;
      return reader.code("rate", (id) => nameWhere(settings, (row) => row.selector === id));
    case "SettingValue":
      return readSetting(reader, String(message.setting), settings);
    case "OwnSetting":
      return readSetting(reader, field, settings);
    case "Method":
      return readMethod(context);
    case "Score":
      return toScore(reader.number("Float32"));
    case "RawScore":
      return Array.from({ length: 6 }, () => reader.number("Float32"));
    case "Sensor":
      return reader.code("sensor", (code) => SENSORS[code]);
    case "SetPair":
      return reader.code("sets", (code) => ({ from: code >> 4, to: code & 15 }));
  }
}

/** Any model's component, since a module may send what nobody asked for. */
function readComponent(reader: PayloadReader): [string, unknown] {
  const name = reader.code("component", (id) => COMPONENT_NAMES[id]);
  const { format, scale = 1 }: ComponentSpec = ALL_COMPONENTS[name];
  if (format === "Boolean") return [name, reader.boolean()];
  if (format !== "Quaternion") return [name, reader.number(format) * scale];
  const next = (): number => reader.number("Float32");
  return [name, { x: next(), y: next(), z: next(), w: next() }];
}

function readSetting(
  reader: PayloadReader,
  name: string,
  settings: Readonly<Record<string, AnySettingSpec>>,
): unknown {
  const { format, choices, firstIndex = 0 } = settings[name]!;
  if (choices) return reader.code(name, (code) => choices[code - firstIndex]);
  return format === "Boolean" ? reader.boolean() : reader.number(format);
}

/** Until the model is known, the method of any model will do. */
function readMethod({ reader, vocabulary, model }: Context): string {
  const tables =
    model === "unknown" ? Object.values(MODELS).map((row) => row.methods) : [vocabulary.methods];
  const methodOf = (id: number | undefined): string | undefined =>
    tables.map((methods) => nameWhere(methods, (row) => row.id === id)).find(Boolean);
  return (reader.atEnd && methodOf(undefined)) || reader.code("method", methodOf, "UInt32");
}
