import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { binding, message, portType, wrapper, wsdl } from "../../../frontend/src/testing/wsdl.js";
import { quietSuccess, schema, xsdbind } from "../testing/command.js";
import { contentsOf, workIn } from "../testing/scratch-folder.js";

const GET = [{ name: "get", input: "in" }];
const TYPES = schema(wrapper("get"), 'targetNamespace="urn:shop"');
const main = (location) => wsdl(`<import namespace="urn:shop" location="${location}"/>${binding(GET)}`);
const abstract = (location) =>
  wsdl(
    `<types><xs:schema><xs:import namespace="urn:shop" schemaLocation="${location}"/></xs:schema></types>${message("in", "p=t:get") + portType(GET)}`,
  );

it("fetches a WSDL whose parts differ only in their queries, once", async () => {
  workIn({});
  const asked: string[] = [];
  const server = createServer(({ url = "", headers }, response) => {
    const texts = {
      "/Shop.svc?wsdl": main(`http://${headers.host}/Shop.svc?wsdl=wsdl0`),
      "/Shop.svc?wsdl=wsdl0": abstract("?xsd=xsd0"),
      "/Shop.svc?xsd=xsd0": TYPES,
    };
    asked.push(url);
    response.end(texts[url]);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const line = `tree -o out --fetch copies http://127.0.0.1:${(server.address() as AddressInfo).port}/Shop.svc?wsdl`;
  expect(await xsdbind(line)).toEqual(quietSuccess);
  expect(await xsdbind(line)).toEqual(quietSuccess);
  expect(asked).toHaveLength(3);
  expect(contentsOf("out")["soap-bindings.ts"]).toContain("input: getElement");
});

it.for(["--catalog catalog.xml", "--location-map http://shop.invalid/s?wsdl=wsdl0=parts/abstract"])(
  "finds an imported WSDL by %s",
  async (option) => {
    const url = "http://shop.invalid/s?wsdl=wsdl0";
    workIn({
      "shop.xml": main(url),
      "parts/abstract": abstract("types.xsd"),
      "parts/types.xsd": TYPES,
      "catalog.xml": `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><system systemId="${url}" uri="parts/abstract"/></catalog>`,
    });
    expect(await xsdbind(`tree -o out ${option} shop.xml`)).toEqual(quietSuccess);
    expect(contentsOf("out")["soap-bindings.ts"]).toContain("input: getElement");
  },
);
