import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { ContentBuilder } from "../content-builder.ts";
import { annotationsOf, describeAnnotation } from "./annotations.ts";
import { Assets } from "./assets.ts";
import type { Complaints } from "./complaints.ts";
import type { Layers } from "./display-types.ts";
import { display } from "./engine.ts";
import { Evaluator } from "./evaluator.ts";
import { readFontData } from "./font-data.ts";
import { operatorsOf } from "./operators.ts";
import type { PdfDocument } from "./parser-types.ts";
import { Recorder } from "./recorder.ts";
import { renderView, type Scene } from "./render.ts";
import { inTurn } from "./turns.ts";

/** An open file, and what its pages share. */
export interface Source {
  document: PdfDocument;
  layers: Layers;
  assets: Assets;
}

async function sceneOf(source: Source, number: number, complaints: Complaints): Promise<Scene> {
  const { document, layers } = source;
  const page = await document.getPage(number - 1);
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

/** Call it in a turn. */
export async function readPage(source: Source, number: number, complaints: Complaints): Promise<BackendPage> {
  const scene = await sceneOf(source, number, complaints);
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
