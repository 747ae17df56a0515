import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Limits } from "@redact-audit/core/model/limits";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { ContentBuilder } from "../../../../page-model/content-builder.ts";
import { DAMAGED_OBJECT } from "../../../syntax/reasons.ts";
import { Assets } from "../assets/assets.ts";
import { readFontData } from "../assets/font-data.ts";
import { display } from "../engine/engine.ts";
import { WarningLog } from "../engine/engine-warnings.ts";
import { withLock } from "../engine/mutex.ts";
import type { PdfPage } from "../engine/parser-types.ts";
import type { PageEntry, PdfFile } from "../file/file.ts";
import { annotationsOf, describeAnnotation } from "./annotations.ts";
import { Evaluator } from "./evaluator.ts";
import { operatorsOf } from "./operators.ts";
import { Recorder } from "./recorder.ts";
import { renderView, type Scene } from "./render.ts";

async function sceneOf(
  source: PdfFile,
  page: PdfPage,
  warnings: WarningLog,
  withoutPaths: boolean,
): Promise<Scene> {
  const { document, layers } = source;
  const { view: viewBox, userUnit, rotate: rotation } = page;
  const {
    width,
    height,
    transform: matrix,
  } = new display.PageViewport({ viewBox, userUnit, rotation, scale: 1 });
  const assets = new Assets(source.assets);
  const annotations = await annotationsOf(document, page);
  const evaluator = new Evaluator(page, assets, source.assets);
  evaluator.withoutPaths = withoutPaths;
  const operators = await operatorsOf(page, annotations, evaluator, warnings);
  const builder = new ContentBuilder(width, height);
  const recorder = new Recorder(builder, matrix, assets, layers);
  recorder.record(operators);
  for (const annotation of annotations) builder.annotations.push(describeAnnotation(annotation, matrix));
  return { content: builder.finish(), operators, operations: recorder.operations, matrix, assets, layers };
}

/** Opens a version of the file and reads a page. `find` gives the page's dictionary, which need not be one of the file's. */
export async function readPage(
  open: () => PdfFile,
  find: (file: PdfFile) => PageEntry,
  limits: Limits,
  { withoutPaths = false } = {},
): Promise<BackendPage> {
  const warnings = new WarningLog(limits);
  const scene = await withLock(warnings, async () => {
    const file = open();
    return sceneOf(file, await file.pageOf(find(file)), warnings, withoutPaths);
  }).catch((error) => {
    throw error instanceof UnreadableError
      ? error
      : new UnreadableError(warnings.problems[0] ?? DAMAGED_OBJECT);
  });
  return {
    content: scene.content,
    problems: warnings.problems,
    render: (views) =>
      withLock(warnings, async () => {
        const pictures: Pixels[] = [];
        for (const view of views) pictures.push(await renderView(view, scene));
        return pictures;
      }),
    fontData: (font) => withLock(warnings, async () => readFontData(font)),
    close: () => scene.assets.clear(),
  };
}
