import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Limits } from "@redact-audit/core/model/limits";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { ContentBuilder } from "../content-builder.ts";
import { annotationsOf, describeAnnotation } from "./annotations.ts";
import { Assets } from "./assets.ts";
import { BROKEN_OBJECT, Complaints } from "./complaints.ts";
import { display } from "./engine.ts";
import { Evaluator } from "./evaluator.ts";
import type { PageEntry, PdfFile } from "./file.ts";
import { readFontData } from "./font-data.ts";
import { operatorsOf } from "./operators.ts";
import type { PdfPage } from "./parser-types.ts";
import { Recorder } from "./recorder.ts";
import { renderView, type Scene } from "./render.ts";
import { inTurn } from "./turns.ts";

async function sceneOf(source: PdfFile, page: PdfPage, complaints: Complaints): Promise<Scene> {
  const { document, layers } = source;
  const { view: viewBox, userUnit, rotate: rotation } = page;
  const {
    width,
    height,
    transform: matrix,
  } = new display.PageViewport({ viewBox, userUnit, rotation, scale: 1 });
  const assets = new Assets(source.assets);
  const annotations = await annotationsOf(document, page);
  const operators = await operatorsOf(
    page,
    annotations,
    new Evaluator(page, assets, source.assets),
    complaints,
  );
  const builder = new ContentBuilder(width, height);
  const recorder = new Recorder(builder, matrix, assets, layers);
  recorder.record(operators);
  for (const annotation of annotations) builder.annotations.push(describeAnnotation(annotation, matrix));
  return { content: builder.finish(), operators, operations: recorder.operations, matrix, assets, layers };
}

/** In one turn, opens a version of the file and reads a page. `find` gives the page's dictionary, which need not be one of the file's. */
export async function readPage(
  open: () => PdfFile,
  find: (file: PdfFile) => PageEntry,
  limits: Limits,
): Promise<BackendPage> {
  const complaints = new Complaints(limits);
  const scene = await inTurn(complaints, async () => {
    const file = open();
    return sceneOf(file, await file.pageOf(find(file)), complaints);
  }).catch((error) => {
    throw error instanceof UnreadableError
      ? error
      : new UnreadableError(complaints.problems[0] ?? BROKEN_OBJECT);
  });
  return {
    content: scene.content,
    problems: complaints.problems,
    render: (views) =>
      inTurn(complaints, async () => {
        const pictures: Pixels[] = [];
        for (const view of views) pictures.push(await renderView(view, scene));
        return pictures;
      }),
    fontData: (font) => inTurn(complaints, async () => readFontData(font)),
    close: () => scene.assets.clear(),
  };
}
