import { createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { readRecords, writeRecords, XsdError } from "xsdbind/runtime";
import { logElement, type ReadingInit } from "./generated/index.js";

function* measure(): Generator<ReadingInit> {
  for (let minute = 0; minute < 50_000; minute++) yield { minute, level: minute % 20_000 === 0 ? 240 : 90 };
}

const folder = mkdtempSync(join(tmpdir(), "readings-"));
const file = join(folder, "log.xml.gz");
const path = ["station", "reading"] as const;

const chunks = writeRecords(logElement, path, { station: [{ name: "North weir" }] }, measure());
await pipeline(chunks, createGzip(), createWriteStream(file));

await pipeline(createReadStream(file), createGunzip(), async (xml) => {
  const readings = readRecords(logElement, path, xml);
  for await (const { minute, level } of readings) {
    if (level > 200) console.log(`${readings.header.station?.[0]?.name}: ${level} at minute ${minute}`);
  }
});
rmSync(folder, { recursive: true });

// The records before a fault arrive, and then the fault does.
const cutOff = '<log><station><name>South weir</name><reading minute="0" level="7"/><reading min';
try {
  for await (const { level } of readRecords(logElement, path, cutOff)) console.log(level);
} catch (error) {
  if (!(error instanceof XsdError)) throw error;
  console.log(error.message);
}
