import { createDocument, wire } from "xsdbind/runtime";
import { routeElement, RoutePskel, StopPskel } from "./generated/index-pskel.js";
import type { Distances, Milestone } from "./model.js";

class StopParser extends StopPskel {
  #stop: Milestone = { name: "", km: 0 };

  override km(km: number): void {
    this.#stop.km = km;
  }

  override value(name: string): void {
    this.#stop.name = name;
  }

  override post(): Milestone {
    return this.#stop;
  }
}

class RouteParser extends RoutePskel {
  #distances: Distances = new Map();

  override stop({ name, km }: Milestone): void {
    this.#distances.set(name, km);
  }

  override post(): Distances {
    return this.#distances;
  }
}

const route = wire(new RouteParser(), { stop: () => new StopParser() });
const xml = '<route><stop km="0">Harbour</stop><stop km="4.5">Mill</stop></route>';
console.log(await createDocument(routeElement, route).read(xml));
