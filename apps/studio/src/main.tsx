import { render } from "preact";
import { App } from "./shell/app.js";
import { guardLeaving } from "./shell/leaving.js";
import { mendLanguage } from "./shell/locale.js";
import { keepForOffline } from "./shell/offline.js";
import { followTheme } from "./shell/theme.js";
import { connectRememberedPort } from "./state/ports.js";
import { followRelayKey } from "./state/relay.js";
import "./styles/index.css";

mendLanguage();
followTheme();
guardLeaving();
followRelayKey();
render(<App />, document.getElementById("studio")!);
void connectRememberedPort();
if (import.meta.env.PROD) void keepForOffline();
