import { createDocument, parserMap, wire } from "xsdbind/runtime";
import { CirclePskel, drawingElement, DrawingPskel, ShapePskel } from "./generated/index-pskel.js";

class ShapeParser extends ShapePskel<string> {
  #colour = "";

  override colour(colour: string): void {
    this.#colour = colour;
  }

  override post(): string {
    return this.#colour;
  }
}

class CircleParser extends CirclePskel<string> {
  #radius = 0;

  override radius(radius: number): void {
    this.#radius = radius;
  }

  override post(): string {
    return `${super.post()}, radius ${this.#radius}`;
  }
}

class DrawingParser extends DrawingPskel {
  override shape(description: string, kind: string): void {
    console.log(`<${kind}>: ${description}`);
  }
}

const shape = parserMap(new ShapeParser(), new CircleParser(new ShapeParser()));
await createDocument(drawingElement, wire(new DrawingParser(), { shape })).read(`
  <drawing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <shape/>
    <circle colour="red" radius="3"/>
    <shape xsi:type="Circle" radius="5"/>
  </drawing>`);
