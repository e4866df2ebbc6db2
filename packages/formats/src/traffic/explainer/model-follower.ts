import { hasComponent, hasFrame, modelOfAnswers, modelOfType, MODELS } from "@tcm-compass/core";
import { settingSpec, type AnyFrame, type AnyMessage, type ModelName } from "@tcm-compass/core";

const NO_ANSWERS = {
  functionalMode: false,
  serialNumber: false,
  milOutput: false,
  syncMode: false,
  magCoeffSet: false,
};

/** Tells the model from what a module says, as the driver does. */
export class ModelFollower {
  /** Absent until the traffic names one. */
  model?: ModelName;

  readonly #given: boolean;
  #type?: string;
  #answers = { ...NO_ANSWERS };

  /** Any model but "unknown" holds whatever the traffic says. */
  constructor(model: ModelName) {
    this.#given = model !== "unknown";
    if (this.#given) this.model = model;
  }

  follow(message: AnyMessage): void {
    if (this.#given) return;
    if (message.frame === "kGetModInfoResp") {
      if (message.type !== this.#type) this.#answers = { ...NO_ANSWERS };
      this.#type = message.type;
    } else if (message.frame === "kGetFunctionalModeResp") this.#answers.functionalMode = true;
    else if (message.frame === "kSerialNumberResp") this.#answers.serialNumber = true;
    else if (message.frame === "kSetSyncModeResp") this.#answers.syncMode = true;
    else if (message.frame !== "kGetConfigResp") return;
    else if (message.setting === "milOutput" || message.setting === "magCoeffSet") {
      this.#answers[message.setting] = true;
    }
    if (this.#type === undefined) return;
    const named = modelOfType(this.#type);
    this.model = isCertain(named) ? named : modelOfAnswers(this.#answers, named);
  }

  /** Says what a request asks for that the model lacks, which explains the silence after it. */
  unsupportedPart(request: AnyFrame): string | undefined {
    const { model } = this;
    if (!model || !(this.#given || isCertain(modelOfType(this.#type ?? "")))) return undefined;
    const lacking = lackedBy(model, request);
    return lacking && `the ${MODELS[model].label} has no ${lacking}`;
  }
}

function isCertain(model: ModelName): boolean {
  return model !== "unknown" && !MODELS[model].ambiguous;
}

function lackedBy(model: ModelName, request: AnyFrame): string | undefined {
  if (!hasFrame(model, request.frame)) return "such frame";
  if (request.frame === "kSetConfig" || request.frame === "kGetConfig") {
    return settingSpec(model, request.setting) ? undefined : "such setting";
  }
  if (request.frame !== "kSetDataComponents") return undefined;
  return request.components.filter((name) => !hasComponent(model, name)).join(", ") || undefined;
}
