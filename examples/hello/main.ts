import { create } from "xsdbind/runtime";
import { HelloSchema, parseHello, serializeHello } from "./generated/index.js";

const hello = parseHello("<hello><greeting>Hello</greeting><name>sun</name></hello>");
hello.name.push("moon");
for (const name of hello.name) console.log(`${hello.greeting}, ${name}!`);
console.log(serializeHello(hello));

const farewell = create(HelloSchema, { greeting: "Goodbye", name: ["stars"] });
console.log(serializeHello(farewell, { pretty: false }));
