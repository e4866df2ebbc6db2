import { earthField, parseLatitude, parseLongitude, type EarthField } from "@tcm-compass/magnetics";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { edit } from "../../state/module-settings.js";
import { messageOf } from "../../state/toast.js";
import { Notice } from "../../ui/panel.js";

function describe({ model, declination, dip, strength }: EarthField): string {
  const side = declination < 0 ? "west" : "east";
  return (
    `${model} gives ${Math.abs(declination).toFixed(2)}° ${side} today, with a field of ` +
    `${strength.toFixed(1)} µT dipping ${dip.toFixed(0)}°. It counts only with true north.`
  );
}

export function DeclinationFromPosition(): JSX.Element {
  const [outcome, setOutcome] = useState<EarthField | string>("");

  function compute(form: HTMLFormElement): void {
    const data = new FormData(form);
    try {
      const field = earthField({
        latitude: parseLatitude(String(data.get("latitude"))),
        longitude: parseLongitude(String(data.get("longitude"))),
      });
      edit({ declination: Number(field.declination.toFixed(2)) });
      setOutcome(field);
    } catch (error) {
      setOutcome(messageOf(error));
    }
  }

  return (
    <li class="stack position">
      <h3>Declination from a position</h3>
      <form
        class="row fields"
        onSubmit={(event) => (event.preventDefault(), compute(event.currentTarget))}
      >
        <label class="field">
          <span>Latitude</span>
          <input type="text" name="latitude" placeholder="47°36'N" />
        </label>
        <label class="field">
          <span>Longitude</span>
          <input type="text" name="longitude" placeholder="-122.3" />
        </label>
        <button>Fill in</button>
      </form>
      {typeof outcome === "string" ? (
        outcome && <Notice tone="bad">{outcome}</Notice>
      ) : (
        <Notice tone={outcome.warnings.length ? "warn" : "info"}>
          {[describe(outcome), ...outcome.warnings].join(" ")}
        </Notice>
      )}
    </li>
  );
}
