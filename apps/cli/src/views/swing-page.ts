/** The deviation card as one page to print. It holds no text from a user or a device. */
import { deviationCard, type Swing } from "@tcm-compass/magnetics";
import { CARD_RULE, CARD_TITLES, cardRows, swingFacts, UNKNOWNS } from "./swing.js";

const STYLE = `
body { font: 10pt/1.35 system-ui, sans-serif; max-width: 17cm; margin: 1cm auto; padding: 0 1em }
h1 { font-size: 16pt; margin: 0 }
p, ul { margin: 0.6em 0 }
svg { width: 100%; font-size: 9px }
table { border-collapse: collapse }
td, th { padding: 0 1em 0 0; text-align: left; white-space: pre-wrap }
.card { width: 100% }
.card td { font-family: monospace }
.card :is(td, th) { border-bottom: 1px solid #bbb; text-align: right }
.card :is(td, th):nth-child(4) { border-left: 2px solid }
@media print { body { margin: 0 auto } }`;

/** The plot is this wide for each degree of heading, and this high on each side of zero. */
const [WIDTH, HEIGHT] = [1.4, 55];

function curve({ coefficients, bound }: Swing): string {
  const rows = deviationCard(coefficients, 3);
  rows.push({ ...rows[0]!, heading: 360 });
  const step = Math.ceil((Math.max(...rows.map((row) => Math.abs(row.deviation))) + bound) / 2);
  const yOf = (degrees: number): string => ((-HEIGHT * degrees) / (2 * step)).toFixed(1);
  const line = (shift: number): string[] =>
    rows.map(
      ({ heading, deviation }) => `${(WIDTH * heading).toFixed(1)},${yOf(deviation + shift)}`,
    );
  const across = [-2, -1, 0, 1, 2].map((steps) => {
    const [y, side] = [yOf(steps * step), steps < 0 ? " W" : steps ? " E" : ""];
    return `<path d="M0,${y}h${360 * WIDTH}" stroke="${steps ? "#ccc" : "#000"}" stroke-width="0.5"/>
<text x="-4" y="${y}" dy="3" text-anchor="end">${Math.abs(steps * step)}°${side}</text>`;
  });
  const down = Array.from({ length: 9 }, (_, i) => {
    const x = (45 * WIDTH * i).toFixed(1);
    return `<path d="M${x},-${HEIGHT}V${HEIGHT}" stroke="#ccc" stroke-width="0.5"/>
<text x="${x}" y="${HEIGHT + 12}" text-anchor="middle">${45 * i}°</text>`;
  });
  return `<svg viewBox="-34 -${HEIGHT + 8} 552 ${2 * HEIGHT + 24}" role="img" aria-label="Deviation by compass heading">
<polygon points="${[...line(bound), ...line(-bound).reverse()].join(" ")}" fill="#ddd"/>
${[...across, ...down].join("\n")}
<polyline points="${line(0).join(" ")}" fill="none" stroke="#000"/>
</svg>`;
}

function rowsOf(rows: readonly string[][], cell = "td"): string {
  const cells = (row: string[]): string => row.map((text) => `<${cell}>${text}</${cell}>`).join("");
  return rows.map((row) => `<tr>${cells(row)}</tr>`).join("\n");
}

export function cardPage(swing: Swing): string {
  const items = (texts: string[]): string => texts.map((text) => `<li>${text}</li>`).join("\n");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Deviation card</title>
<style>${STYLE}</style>
<h1>Deviation card</h1>
<p>Vehicle ________________________ &ensp; Compass ________________ &ensp; Swung on ____________</p>
<table>${rowsOf(swingFacts(swing))}</table>
${swing.warnings.map((text) => `<p><strong>${text}</strong></p>`).join("\n")}
${curve(swing)}
<p>Deviation by compass heading, with the bound in grey. ${CARD_RULE}</p>
<table class="card">${rowsOf([CARD_TITLES], "th")}${rowsOf(cardRows(swing))}</table>
<p>${UNKNOWNS}</p>
<ul>${items(swing.caveats)}</ul>
</html>
`;
}
