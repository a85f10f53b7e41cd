import { statSync } from "node:fs";
import { XmlLibError, type XsdValidator } from "libxml2-wasm";
import { loadBinding } from "../bindings.js";
import { compileValidator, readWithLibxml2 } from "../libxml2.js";
import { isolated } from "../processes.js";
import { againstFastestPeer, checkedReaders, READERS, type Reader, RIVALS } from "../readers.js";
import type { Context, Result, Target } from "../section.js";
import { interleave, megabytesPerSecond } from "../timing.js";
import {
  ORDERS,
  ordersText,
  readSample,
  readVocabulary,
  schemaFiles,
  vocabularyNames,
  type Vocabulary,
} from "../vocabulary.js";

/** Compiling a larger schema set with libxml2 is left out, to keep the run short. */
const MOST_SCHEMA_BYTES = 5e6;
/** V8 takes about half a second to optimize a reader. The start-up section measures a first document. */
const SCHEDULE = { rounds: 9, turnMs: 10, warmUpMs: 600 };

interface Prepared {
  readonly name: string;
  readonly bytes: number;
  readonly peerValidates: boolean;
  readonly readers: Record<Reader, () => void>;
}

type Measured = Omit<Prepared, "readers"> & { readonly times: Record<Reader, number> };

function acceptingValidator(
  context: Context,
  vocabulary: Vocabulary,
  texts: string[],
): XsdValidator | undefined {
  const bytes = schemaFiles(context, vocabulary).reduce((total, file) => total + statSync(file).size, 0);
  if (bytes > MOST_SCHEMA_BYTES) return undefined;
  const validator = compileValidator(vocabulary);
  try {
    for (const text of texts) readWithLibxml2(Buffer.from(text), validator);
    return validator;
  } catch (error) {
    if (error instanceof XmlLibError) return undefined;
    throw error;
  }
}

async function prepare(context: Context, name: string): Promise<Prepared> {
  const isOrders = name === ORDERS.name;
  const vocabulary = isOrders ? ORDERS : readVocabulary(context, name);
  const texts = isOrders ? [ordersText(0.5)] : vocabulary.samples.map(readSample);
  const validator = isOrders ? compileValidator(ORDERS) : acceptingValidator(context, vocabulary, texts);
  const readers = checkedReaders(await loadBinding(context, vocabulary), validator, texts);
  return { name, bytes: Buffer.byteLength(texts.join("")), peerValidates: validator !== undefined, readers };
}

/** Every vocabulary has been through every reader before the first is timed. */
export async function measureInOneProcess(context: Context, names: string[]): Promise<Measured[]> {
  const prepared: Prepared[] = [];
  for (const name of names) prepared.push(await prepare(context, name));
  return prepared.map(({ readers, ...rest }) => ({ ...rest, times: interleave(context, readers, SCHEDULE) }));
}

function worstOver(peer: Reader, label: string, measured: readonly Measured[]): Target {
  const value = Math.max(...measured.map(({ times }) => times.xsdbind / times[peer]));
  return { label: `Worst time over ${peer}, ${label}`, value, atMost: 1 };
}

export async function corpus(context: Context): Promise<Result> {
  const names = [...vocabularyNames(context), ORDERS.name];
  const alone = names.flatMap((name) => isolated(import.meta.url, measureInOneProcess, context, [name]));
  const together = await measureInOneProcess(context, names);
  const orders = together.at(-1)?.times;
  return {
    table: [
      ["Vocabulary, MB/s", ...READERS, "Over fastest peer, alone", "Over fastest peer, together"],
      ...alone.map(({ name, bytes, peerValidates, times }, index) => [
        peerValidates ? name : `${name} †`,
        ...READERS.map((reader) => megabytesPerSecond(bytes, times[reader])),
        againstFastestPeer(times),
        together[index] && againstFastestPeer(together[index].times),
      ]),
    ],
    targets: [
      ...RIVALS.flatMap((peer) => [worstOver(peer, "alone", alone), worstOver(peer, "together", together)]),
      worstOver(
        "libxml2-wasm",
        "where it validates",
        [...alone, ...together].filter(({ peerValidates }) => peerValidates),
      ),
      {
        label: "Time over saxes on orders, together",
        value: orders && orders.xsdbind / orders.saxes,
        atMost: 1.25,
      },
    ],
    notes: ["† libxml2-wasm only parses: it refuses the schema or a sample, or the schemas exceed 5 MB."],
  };
}
