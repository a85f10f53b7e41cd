import type { Bar } from "./section.js";

const WIDTH = 640;
const ROW = 28;
const LEFT = 150;
const LONGEST = 430;
const TITLE = "Reading the order book, MB/s of XML";

/** A bar chart with its own background, so that it reads on light and dark pages. */
export function drawChart(bars: readonly Bar[]): string {
  const scale = LONGEST / Math.max(...bars.map(({ rate }) => rate));
  const height = (bars.length + 2) * ROW;
  const rows = bars
    .toSorted((a, b) => b.rate - a.rate)
    .map(({ label, rate }, index) => {
      const length = Math.round(rate * scale);
      const fill = label.startsWith("xsdbind") ? "#0969da" : "#afb8c1";
      return `  <g transform="translate(${LEFT} ${(index + 1.5) * ROW})">
    <text x="-8" y="15" text-anchor="end">${label}</text>
    <rect width="${length}" height="20" fill="${fill}"/>
    <text x="${length + 6}" y="15">${rate.toFixed(1)}</text>
  </g>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" role="img">
  <title>${TITLE}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="${LEFT}" y="26" font-weight="bold">${TITLE}</text>
${rows.join("\n")}
</svg>
`;
}
