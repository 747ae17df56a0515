// The part of CSS that decides whether an element's text can be seen.
import { BLACK, type Color, WHITE } from "@redact-audit/core/model/color";
import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";
import { selectAll } from "css-select";
import type { AnyNode, Document, Element } from "domhandler";
import { hiddenByColor, mix } from "../office/package/colors.ts";

extend([names as unknown as Plugin]);

type Declarations = Map<string, { value: string; important: boolean }>;

/** What an element passes on to its text and its children. */
export interface Appearance {
  color: Color;
  colorOpacity: number;
  /** Absent over a picture or a gradient. */
  background?: Color;
  /** In pixels. */
  fontSize: number;
  isInvisible: boolean;
  /** It is not laid out, or lies outside the window, and nothing within it can undo that. */
  isRemoved: boolean;
}

export const INITIAL: Appearance = {
  color: BLACK,
  colorOpacity: 1,
  background: WHITE,
  fontSize: 16,
  isInvisible: false,
  isRemoved: false,
};

const LINK_COLOR: Color = [0, 0, 238];
/** In pixels. */
const LARGEST_UNREADABLE = 2;
const FAR_OUTSIDE = -500;
const FAINTEST = 0.05;
const PIXELS: Record<string, number | undefined> = { pt: 4 / 3, in: 96, cm: 37.8, mm: 3.78, rem: 16 };
const MATTERS =
  /display|visibility|opacity|color|background|font|height|width|position|indent|highlight|clip/;
const RULE_OR_BRACE = /([^{}]*)([{}])/g;
const UNCONDITIONAL = /^@media\s+(?:only\s+)?(?:screen|all)$/;

function declare(declarations: Declarations, block: string): Declarations {
  for (const declaration of block.toLowerCase().split(";")) {
    const colon = declaration.indexOf(":");
    const property = declaration
      .slice(0, colon)
      .trim()
      .replace(/^(?:background-color|mso-highlight)$/, "background");
    const [value, important] = declaration.slice(colon + 1).split("!");
    if (colon > 0 && (important || !declarations.get(property)?.important))
      declarations.set(property, { value: value.trim(), important: !!important });
  }
  return declarations;
}

/** The rules that hold in any window. Those for phones and for dark mode are left out. */
function* rulesIn(css: string): Generator<{ selector: string; block: string }> {
  const open: string[] = [];
  for (const [, text, brace] of `${css.replace(/\/\*.*?(?:\*\/|$)|<!--|-->/gs, "")}}`.matchAll(
    RULE_OR_BRACE,
  )) {
    if (brace === "{") open.push(text.slice(text.lastIndexOf(";") + 1).trim());
    else {
      const selectors = open.pop() ?? "@";
      if (
        selectors.startsWith("@") ||
        !MATTERS.test(text.toLowerCase()) ||
        !open.every((outer) => UNCONDITIONAL.test(outer))
      )
        continue;
      for (const selector of selectors.split(",")) yield { selector, block: text };
    }
  }
}

const specificity = (selector: string): number =>
  [/#/g, /[.[:]/g, /(?:^|[\s>+~])[a-z]/gi].reduce(
    (sum, part) => sum * 100 + (selector.match(part)?.length ?? 0),
    0,
  );

/** What a document's style sheets declare for each element. */
export function cascade(document: Document, css: string): Map<Element, Declarations> {
  const declared = new Map<Element, Declarations>();
  for (const { selector, block } of [...rulesIn(css)].sort(
    (a, b) => specificity(a.selector) - specificity(b.selector),
  )) {
    let elements: Element[] = [];
    try {
      elements = selectAll<AnyNode, Element>(selector, document);
    } catch {
      // A mail program drops a rule whose selector it does not know, too.
    }
    for (const element of elements) declared.set(element, declare(declared.get(element) ?? new Map(), block));
  }
  return declared;
}

function paintOf(value = ""): { color: Color; opacity: number } | undefined {
  const words = value.replace("windowtext", "black").match(/\w{3,4}\([^()]*\)|[#\w]+/g) ?? [];
  const parsed = words
    .map((word) => colord(/^[\da-f]{6}$/i.test(word) ? `#${word}` : word))
    .find((each) => each.isValid());
  const { r, g, b, a } = parsed?.toRgb() ?? { r: 0, g: 0, b: 0, a: 0 };
  return parsed && { color: [r, g, b], opacity: a };
}

function pixelsOf(value: string | undefined, fontSize: number): number {
  const [, number, unit = ""] = /^(-?[\d.]+)([a-z%]*)/.exec(value ?? "") ?? [];
  return Number(number) * (unit === "em" ? fontSize : unit === "%" ? fontSize / 100 : (PIXELS[unit] ?? 1));
}

function isRemoved(
  { attribs }: Element,
  css: (property: string) => string | undefined,
  fontSize: number,
): boolean {
  const isBelow = (limit: number, ...properties: string[]): boolean =>
    properties.some(
      (property) => !css(property)?.endsWith("%") && pixelsOf(css(property), fontSize) <= limit,
    );
  if (css("display") === "none" || ("hidden" in attribs && !css("display"))) return true;
  if (Number(css("opacity") || 1) <= FAINTEST || isBelow(FAR_OUTSIDE, "text-indent", "margin-left"))
    return true;
  if (/absolute|fixed|relative/.test(css("position") ?? "") && isBelow(FAR_OUTSIDE, "left", "top"))
    return true;
  return css("overflow") === "hidden" && isBelow(1, "height", "max-height", "width", "max-width");
}

export function appearanceOf(element: Element, parent: Appearance, fromSheets?: Declarations): Appearance {
  const { attribs, name } = element;
  const declarations = declare(new Map(fromSheets), attribs.style ?? "");
  const css = (property: string): string | undefined => declarations.get(property)?.value;
  const own = paintOf(
    css("color") ?? (name === "font" ? attribs.color : name === "body" ? attribs.text : ""),
  );
  const isLink = name === "a" && "href" in attribs && css("color") !== "inherit";
  const ink =
    own ??
    (isLink ? { color: LINK_COLOR, opacity: 1 } : { color: parent.color, opacity: parent.colorOpacity });
  const fill = css("background") === "currentcolor" ? ink : paintOf(css("background") ?? attribs.bgcolor);
  const hasPicture =
    "background" in attribs || /url\(|gradient\(/.test(`${css("background")}${css("background-image")}`);
  const size = pixelsOf(
    css("font-size") ?? /(?:^| )(0|[\d.]+p[xt])\b/.exec(css("font") ?? "")?.[1],
    parent.fontSize,
  );
  const fontSize = Number.isNaN(size)
    ? css("font-size") || attribs.size
      ? INITIAL.fontSize
      : parent.fontSize
    : size;
  const filled = fill?.opacity
    ? mix(parent.background ?? WHITE, fill.color, fill.opacity)
    : parent.background;
  return {
    color: ink.color,
    colorOpacity: ink.opacity,
    background: hasPicture ? undefined : filled,
    fontSize,
    isInvisible: css("visibility") ? /hidden|collapse/.test(css("visibility") ?? "") : parent.isInvisible,
    isRemoved: parent.isRemoved || name === "template" || isRemoved(element, css, fontSize),
  };
}

export type Concealment = "hidden-format" | "blacked-out" | "invisible";

/** Why text with this appearance cannot be read, if it cannot. */
export function concealmentOf(appearance: Appearance): Concealment | undefined {
  const { color, colorOpacity, background, fontSize } = appearance;
  if (appearance.isRemoved || appearance.isInvisible) return "hidden-format";
  if (fontSize <= LARGEST_UNREADABLE) return "invisible";
  if (!background) return colorOpacity <= FAINTEST ? "invisible" : undefined;
  return hiddenByColor(mix(background, color, colorOpacity), background);
}
