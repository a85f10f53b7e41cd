// An entry of its own, so that the command line gets the graph and the diagnostics without their becoming public.
export { bindInMemory, type InMemory } from "./bind-in-memory.js";
