import { readFileSync } from "node:fs";
import { parsePlan } from "./generated/drawing/types.binding.js";
import type { Rectangle } from "./generated/geometry/types.js";

function areaOf({ width, height }: Rectangle): number {
  return width * height;
}

const plan = parsePlan(readFileSync("plan.xml"));
for (const room of plan.room) console.log(`${room.label}: ${areaOf(room)} m²`);
