import type { Element } from "@xmldom/xmldom";
import { anyFromDom, anyToDom } from "xsdbind/dom";
import { AnyElement, type CustomContent } from "xsdbind/runtime";
import { BioBase } from "./generated/people.js";

export class Bio extends BioBase implements CustomContent {
  dom: Element = anyToDom(new AnyElement({ name: "bio" }));

  readContent(element: AnyElement): void {
    this.dom = anyToDom(element);
  }

  writeContent(): AnyElement {
    return anyFromDom(this.dom);
  }
}
