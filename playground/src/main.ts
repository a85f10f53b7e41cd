import { bindInMemory, type InMemory } from "@xsdbind/compiler/in-memory";
import { XsdError } from "@xsdbind/runtime";
import { decodeText } from "@xsdbind/xml";
import commonSchema from "../sample/common.xsd";
import libraryDocument from "../sample/library.xml";
import librarySchema from "../sample/library.xsd";
import { Editor } from "./editor.js";
import { find, html } from "./elements.js";
import { isSchemaText, valueOf } from "./documents.js";
import { highlight } from "./highlight.js";
import { fileNameOf, memoryHost } from "./memory-host.js";
import { printValue } from "./print-value.js";
import { type Problem, showProblems } from "./problems.js";
import { SampleControls } from "./sample-controls.js";
import { SchemaFiles } from "./schema-files.js";
import { TypesView } from "./types-view.js";

const TYPING_PAUSE_MS = 200;
const SAMPLE = new Map([
  ["library.xsd", librarySchema],
  ["common.xsd", commonSchema],
]);

const schemaReport = find("#schema-report", HTMLElement);
const documentReport = find("#document-report", HTMLElement);
const valueOutput = find("#value", HTMLElement);
const picker = find("#picker", HTMLInputElement);
const schemas = new SchemaFiles(afterPause(compile, schemaReport));
const documentEditor = new Editor("#document-editor", afterPause(readDocument, documentReport));
const types = new TypesView();
const sampling = new SampleControls();
let bound: InMemory["bound"];

async function compile(): Promise<void> {
  const { texts } = schemas;
  const outcome = await bindInMemory([...texts.keys()], {}, memoryHost(texts));
  bound = outcome.bound;
  sampling.offer(bound?.index);
  const problems = outcome.diagnostics.map(({ severity, message, location }) => ({
    severity,
    message,
    ...location,
    file: location && fileNameOf(location.file),
  }));
  schemas.mark(problems);
  showProblems(schemaReport, problems, `Compiled as XSD ${bound?.schemaSet.version}.`, (problem) =>
    schemas.reveal(problem),
  );
  await types.show(bound?.schemaSet, texts);
  readDocument();
}

function readDocument(): void {
  let problems: Problem[] = [];
  valueOutput.replaceChildren(html("p", "placeholder", "The value of a valid document appears here."));
  try {
    if (bound) valueOutput.replaceChildren(highlight(printValue(valueOf(documentEditor.text, bound.index))));
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    problems = error.issues.map(({ message, line, column }) => ({
      severity: "error",
      message,
      line,
      column,
    }));
  }
  documentEditor.mark(problems);
  if (bound) showProblems(documentReport, problems, "Valid.", (problem) => documentEditor.reveal(problem));
  else documentReport.textContent = "Not checked: the schemas have errors.";
}

function makeSample(): void {
  try {
    documentEditor.text = sampling.make();
    readDocument();
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    documentReport.replaceChildren(...error.message.split("\n").map((line) => html("p", "error", line)));
  }
}

/** Schemas and WSDLs take the place of an untouched sample; any other file is the document. */
async function open(files: readonly File[]): Promise<void> {
  const opened = new Map<string, string>();
  for (const file of files) {
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    if (/\.(?:xsd|wsdl)$/i.test(file.name) || isSchemaText(text)) opened.set(file.name, text);
    else documentEditor.text = text;
  }
  if (opened.size === 0) return readDocument();
  if ([...SAMPLE].every(([name, text]) => schemas.texts.get(name) === text)) {
    for (const name of SAMPLE.keys()) schemas.texts.delete(name);
  }
  types.refit();
  schemas.add(opened);
}

/** Runs a task, and shows its failure where the user looks for its result. */
async function attempt(task: () => void | Promise<void>, report: HTMLElement): Promise<void> {
  try {
    await task();
  } catch (error) {
    report.replaceChildren(html("p", "error", String(error)));
  }
}

function afterPause(task: () => void | Promise<void>, report: HTMLElement): () => void {
  let timer: number | undefined;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(() => attempt(task, report), TYPING_PAUSE_MS);
  };
}

find("#views", HTMLElement).addEventListener("change", () =>
  attempt(() => types.show(bound?.schemaSet, schemas.texts), schemaReport),
);
find("#sample", HTMLElement).addEventListener("click", () => attempt(makeSample, documentReport));
for (const button of ["#open", "#open-document"])
  find(button, HTMLElement).addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  await attempt(() => open([...(picker.files ?? [])]), schemaReport);
  picker.value = "";
});
document.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  void attempt(() => open(files), schemaReport);
});

documentEditor.text = libraryDocument;
schemas.add(SAMPLE);
