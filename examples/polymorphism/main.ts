import { create, valuesOf } from "xsdbind/runtime";
import { Bus, BusSchema, parseFleet, serializeFleet, VanSchema } from "./generated/index.js";

const fleet = parseFleet(`<fleet xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <vehicle xsi:type="Bus" plate="B-1" seats="52"/>
  <van plate="V-1" load="900"/>
</fleet>`);

// The type that xsi:type names is the object's class.
for (const { value } of fleet.vehicle) {
  if (value instanceof Bus) console.log(`${value.plate} seats ${value.seats}`);
}
fleet.vehicle.push({ kind: "vehicle", value: create(BusSchema, { plate: "B-2", seats: 18 }) });

// The element of a substitution group is the item's kind.
for (const van of valuesOf(fleet.vehicle, "van")) console.log(`${van.plate} carries ${van.load} kg`);
fleet.vehicle.push({ kind: "van", value: create(VanSchema, { plate: "V-2", load: 1200 }) });

console.log(serializeFleet(fleet));
