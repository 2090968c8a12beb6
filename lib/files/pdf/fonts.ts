import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";

const FILES = { regular: "DejaVuSansCondensed.ttf", bold: "DejaVuSansCondensed-Bold.ttf" };
export type Weight = keyof typeof FILES;

const loaded = new Map<Weight, PDFKit.Mixins.PDFFontSource>();

/**
 * One glyph per character, with no kerning or ligatures. Shaping takes most of a letter's time, and it
 * leaves state in a shared font that would make a PDF's bytes depend on those drawn before it.
 */
function plainLayout(font: Font, text: string): object {
  const glyphs = Array.from(text, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    const { id, advanceWidth } = font.glyphForCodePoint(codePoint);
    return { id, advanceWidth, codePoints: [codePoint] };
  });
  const positions = glyphs.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, xOffset: 0, yOffset: 0 }));
  return {
    glyphs,
    positions,
    // pdfkit scales the positions before it asks.
    get advanceWidth(): number {
      return positions.reduce((total, { xAdvance }) => total + xAdvance, 0);
    },
  };
}

/** Parsed once per process. pdfkit takes a parsed font, although its types only list bytes. */
export function loadFont(weight: Weight): PDFKit.Mixins.PDFFontSource {
  let source = loaded.get(weight);
  if (!source) {
    // Asked of Node at run time, because a bundler would turn the path into a module.
    const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    const font = create(readFileSync(resolve(`dejavu-fonts-ttf/ttf/${FILES[weight]}`))) as Font;
    source = Object.assign(font, {
      layout: (text: string) => plainLayout(font, text),
    }) as unknown as Uint8Array;
    loaded.set(weight, source);
  }
  return source;
}
