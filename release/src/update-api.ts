import { writeFileSync } from "node:fs";
import { apiReport, reportFile } from "./api-report.js";
import { PUBLIC_PACKAGES } from "./workspace.js";

for (const subject of PUBLIC_PACKAGES) writeFileSync(reportFile(subject), apiReport(subject));
