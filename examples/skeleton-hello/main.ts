import { createDocument } from "xsdbind/runtime";
import { helloElement, HelloPskel } from "./generated/index-pskel.js";

class Greeter extends HelloPskel {
  #greeting = "";

  override greeting(greeting: string): void {
    this.#greeting = greeting;
  }

  override name(name: string): void {
    console.log(`${this.#greeting}, ${name}!`);
  }
}

const document = createDocument(helloElement, new Greeter());
document.write("<hello><name>sun</name><name>mo");
document.write("on</name></hello>");
document.end();
