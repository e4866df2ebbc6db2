import { onDemand } from "../ui/on-demand.js";

export const ModelView = onDemand(async () => (await import("./model-view.js")).ModelView);
export const StripChart = onDemand(async () => (await import("./strip-chart.js")).StripChart);
