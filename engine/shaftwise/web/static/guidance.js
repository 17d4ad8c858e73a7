// What helps to answer for an input: its definition, a typical value and a sketch.
import { h } from "./shared.js";

/** Shown as an image, in which a browser runs nothing. */
export const sketchImage = (sketch) => sketch && h("img.sketch", { src: `data:image/svg+xml,${encodeURIComponent(sketch.svg)}`, alt: sketch.title });

export const explanation = ({ definition, typical }) => [definition && h("p.definition", {}, definition), typical && h("p.typical", {}, typical)];
