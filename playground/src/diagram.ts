import { svg } from "./elements.js";
import type { Box, Row } from "./type-boxes.js";

const ROW = 20;
const HEAD = 24;
const PADDING = 8;
const CHARACTER = 7.3;
const COLUMN_GAP = 44;
const BOX_GAP = 12;
const MAX_CHARACTERS = 32;
const CENTRED_HEIGHT = 340;

interface Placed extends Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function drawDiagram(boxes: readonly Box[]): SVGElement {
  const placed = place(boxes);
  const byType = new Map(placed.map((box) => [box.type, box]));
  const edges = placed.flatMap((box) => {
    const base = box.type?.base && byType.get(box.type.base);
    return [
      ...(base ? [drawEdge("derives", box, HEAD, base, base.height - 4)] : []),
      ...box.rows.flatMap(({ type }, index) => {
        const target = type && byType.get(type);
        return target ? [drawEdge("contains", box, middleOf(index), target, HEAD / 2)] : [];
      }),
    ];
  });
  const width = Math.max(0, ...placed.map((box) => box.x + box.width)) + COLUMN_GAP * 0.75;
  const height = Math.max(0, ...placed.map((box) => box.y + box.height)) + 2;
  return svg(
    "svg",
    { width, height, role: "group", "aria-label": "Types and their relations" },
    drawMarker("contains", "M3 2L11 6L3 10"),
    drawMarker("derives", "M1 1L11 6L1 11Z"),
    ...edges,
    ...placed.map(drawBox),
  );
}

/** Stacks the boxes of each column, and centres the short stacks in the part that is first in view. */
function place(boxes: readonly Box[]): Placed[] {
  const columns: Box[][] = [];
  for (const box of boxes) (columns[box.column] ??= []).push(box);
  const stackHeightOf = (column: Box[]): number =>
    column.reduce((sum, box) => sum + heightOf(box) + BOX_GAP, 0);
  const band = Math.min(CENTRED_HEIGHT, Math.max(...columns.map(stackHeightOf)));
  const placed: Placed[] = [];
  let x = 1;
  for (const column of columns) {
    const width = Math.max(...column.map(widthOf));
    let y = 1 + Math.max(0, band - stackHeightOf(column)) / 2;
    for (const box of column) {
      placed.push({ ...box, x, y, width, height: heightOf(box) });
      y += heightOf(box) + BOX_GAP;
    }
    x += width + COLUMN_GAP;
  }
  return placed;
}

const heightOf = ({ rows }: Box): number => HEAD + rows.length * ROW + 4;
const middleOf = (row: number): number => HEAD + (row + 0.5) * ROW + 2;
const shorten = (text: string): string =>
  text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS - 1)}…` : text;

function typeNameOf({ type }: Row): string {
  return shorten(type?.name ?? (type?.kind === "simpleType" ? type.base?.name : undefined) ?? "");
}

function widthOf({ title, rows }: Box): number {
  const lengths = rows.map((row) => `${shorten(row.label)} ${typeNameOf(row)}`.trimEnd().length);
  return Math.ceil(Math.max(shorten(title).length, ...lengths) * CHARACTER) + 2 * PADDING;
}

function drawBox({ x, y, width, height, title, rows }: Placed): SVGElement {
  return svg(
    "g",
    { transform: `translate(${x} ${y})`, "dominant-baseline": "central" },
    svg("title", {}, title),
    svg("rect", { class: "box", width, height, rx: 4 }),
    svg("rect", { class: "head", x: 1, y: 1, width: width - 2, height: HEAD - 1, rx: 3 }),
    svg("text", { class: "title", x: PADDING, y: HEAD / 2 }, shorten(title)),
    ...rows.flatMap((row, index) => [
      svg("text", { x: PADDING, y: middleOf(index) }, shorten(row.label)),
      svg("text", { class: "member-type", x: width - PADDING, y: middleOf(index) }, typeNameOf(row)),
    ]),
  );
}

/** Joins the facing sides of two boxes, or their right sides within one column. */
function drawEdge(kind: string, from: Placed, fromOffset: number, to: Placed, toOffset: number): SVGElement {
  const leaves = to.column < from.column ? -1 : 1;
  const enters = to.column > from.column ? -1 : 1;
  const [x1, y1] = [from.x + (leaves > 0 ? from.width : 0), from.y + fromOffset];
  const [x2, y2] = [to.x + (enters > 0 ? to.width : 0), to.y + toOffset];
  const bend = COLUMN_GAP * 0.7;
  const d = `M${x1} ${y1}C${x1 + leaves * bend} ${y1} ${x2 + enters * bend} ${y2} ${x2 + enters * 10} ${y2}H${x2}`;
  return svg("path", { class: kind, d, "marker-end": `url(#${kind})` });
}

function drawMarker(id: string, d: string): SVGElement {
  const size = { markerWidth: 12, markerHeight: 12, markerUnits: "userSpaceOnUse" };
  return svg("marker", { id, ...size, refX: 11, refY: 6, orient: "auto" }, svg("path", { d }));
}
