import { BAUD_RATES } from "@tcm-compass/core";
import { unsupportedReason } from "@tcm-compass/web";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Rose } from "../../instruments/rose.js";
import { trySimulator } from "../../simulator/launch.js";
import { allowedPorts, choosePort, connectPort, portName } from "../../state/ports.js";
import { prefer, preferences } from "../../state/preferences.js";
import { connectRelay, relayKey } from "../../state/relay.js";
import { link } from "../../state/session.js";
import { Action } from "../../ui/action.js";
import { Check, SelectField } from "../../ui/controls.js";
import { Notice, Panel } from "../../ui/panel.js";
import { LinkOptions } from "./link-options.js";

const BAUD_CHOICES = BAUD_RATES.map((rate) => [rate, String(rate)] as const);

function usePorts(): SerialPort[] {
  const [ports, setPorts] = useState<SerialPort[]>([]);
  useEffect(() => {
    const refresh = (): void => void allowedPorts().then(setPorts);
    const controller = new AbortController();
    refresh();
    for (const event of ["connect", "disconnect"]) {
      navigator.serial?.addEventListener(event, refresh, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [link.value.state]);
  return ports;
}

function PortOptions(): JSX.Element {
  const { baudRate, autoConnect } = preferences.value;
  const ports = usePorts();
  return (
    <>
      {ports.length > 0 && (
        <div class="row">
          <span class="hint">Ports that you have allowed</span>
          {ports.map((port, index) => (
            <Action key={index} run={() => connectPort(port)}>
              {portName(port)}
            </Action>
          ))}
        </div>
      )}
      <div class="row fields">
        <SelectField<number | "search">
          label="Baud rate"
          value={baudRate}
          choices={[["search", "Find it for me"], ...BAUD_CHOICES]}
          onChange={(baudRate) => prefer({ baudRate })}
        />
        <Check
          label="Connect to the last port on opening"
          value={autoConnect}
          onChange={(autoConnect) => prefer({ autoConnect })}
        />
      </div>
    </>
  );
}

function NoSerial({ reason }: { reason: string }): JSX.Element {
  return (
    <>
      <Notice tone="warn">{reason}</Notice>
      <p class="hint">
        Or run <code>tcm studio --port</code> on the computer that has the module, and open the
        whole address that it prints. That works in any browser.
      </p>
    </>
  );
}

function Start(): JSX.Element {
  const current = link.value;
  if (current.state === "connecting") {
    return (
      <div class="row">
        <span class="lamp warn" />
        <p role="status">
          Looking for the module{current.baudRate && ` at ${current.baudRate} baud`}…
        </p>
        <button onClick={current.cancel}>Cancel</button>
      </div>
    );
  }
  const relayed = !!relayKey.value;
  const unsupported = unsupportedReason();
  const usable = relayed || !unsupported;
  return (
    <>
      <div class="row">
        {relayed && (
          <Action class="large primary" run={connectRelay}>
            Connect through the relay
          </Action>
        )}
        {!(relayed && unsupported) && (
          <Action
            class={relayed || unsupported ? "large" : "large primary"}
            disabled={!usable}
            run={choosePort}
          >
            Choose a serial port
          </Action>
        )}
        <Action class={usable ? "large" : "large primary"} run={trySimulator}>
          Try the simulator
        </Action>
      </div>
      {current.state === "idle" && current.error && <Notice tone="bad">{current.error}</Notice>}
      {!relayed && (unsupported ? <NoSerial reason={unsupported} /> : <PortOptions />)}
      <LinkOptions />
    </>
  );
}

export function Welcome(): JSX.Element {
  return (
    <>
      <section class="panel welcome">
        <div class="stack">
          <p class="caption">For PNI's TCM, TRAX and Prime</p>
          <h2>Connect your compass</h2>
          <p>
            {relayKey.value
              ? `The module is on ${location.hostname}, which relays it to this page.`
              : "Plug in the module and choose its port."}{" "}
            Studio finds the model, baud rate, byte order and units by itself. With no module at
            hand, the simulator stands in for one.
          </p>
          <Start />
        </div>
        <div aria-hidden="true">
          <Rose heading={330} units="degrees" />
        </div>
      </section>
      <Panel title="Before you plug in">
        <div class="columns" style={{ "--column": "240px" }}>
          <p>
            <strong>Match the levels.</strong> A TCM XB speaks RS-232 and an MB speaks TTL. The
            wrong adapter can damage either side.
          </p>
          <p>
            <strong>Give it 5 V.</strong> A serial port supplies no power, and 12 V is beyond what a
            TCM XB survives.
          </p>
          <p>
            <strong>Cross the wires.</strong> The module's TX goes to the adapter's RX, its RX to
            TX, and ground to ground.
          </p>
        </div>
      </Panel>
    </>
  );
}
