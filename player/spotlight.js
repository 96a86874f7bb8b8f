/** @import {Objects, Vec2} from "./types.js" */
/** @import {Sighting} from "./picker.js" */
import { element } from "./elements.js";
import { clamp } from "./framing.js";

/**
 * Whole numbers keep all their digits, and short ones, which may be years, get no separator.
 * @param {string | number} value
 */
function valueText(value) {
  if (typeof value === "string") return value;
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 6 };
  return value.toLocaleString("en", { ...digits, useGrouping: Math.abs(value) >= 10000 });
}

/** Rings around objects, and a tag with one's name and values. */
export class Spotlight {
  /** @param {Objects} objects */
  constructor(objects) {
    this.objects = objects;
    this.outlines = [...element("spotlight", SVGSVGElement).children];
    this.tag = element("tag", HTMLElement);
    this.written = "";
  }

  /**
   * An object's name, and then each column's name and value.
   * @param {number} object
   * @param {number} time
   */
  describe(object, time) {
    const texts = [this.objects.names[object]];
    for (const { name, start, end, values } of this.objects.columns) {
      const value = values[object] ?? "";
      if (time >= start && time < end && value !== "") texts.push(name, valueText(value));
    }
    return texts;
  }

  /**
   * The last of `sightings` gets the tag.
   * @param {Sighting[]} sightings In the page's pixels.
   * @param {number} time
   * @param {Vec2} size Of the canvas.
   * @param {Vec2 | null} pointer Where a line's tag goes, if not at its end.
   */
  show(sightings, time, size, pointer) {
    const path = sightings.map(({ points, radius }) => {
      if (points.length > 1) return `M${points.join("L")}`;
      const ring = Math.max(radius, 3) + 4;
      return `M${points[0]}m${-ring},0a1,1 0 0 0 ${2 * ring},0a1,1 0 0 0 ${-2 * ring},0`;
    });
    for (const outline of this.outlines) outline.setAttribute("d", path.join(""));
    const tagged = sightings.at(-1);
    this.tag.hidden = !tagged;
    if (!tagged) return;
    this.write(this.describe(tagged.object, time));
    const [x, y] = tagged.points.length > 1 && pointer ? pointer : tagged.points[tagged.points.length - 1];
    const { offsetWidth: width, offsetHeight: height } = this.tag;
    const gap = tagged.radius + 14;
    const left = clamp(x + gap + width < size[0] ? x + gap : x - gap - width, 0, size[0] - width);
    const top = clamp(y - gap / 2 - height > 0 ? y - gap / 2 - height : y + gap / 2, 0, size[1] - height);
    this.tag.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
  }

  /** @param {string[]} texts As describe() gives them. */
  write(texts) {
    if (JSON.stringify(texts) === this.written) return;
    this.written = JSON.stringify(texts);
    const cell = (/** @type {string} */ text, /** @type {number} */ i) =>
      Object.assign(document.createElement(i === 0 ? "strong" : "span"), {
        textContent: text,
        className: i === 0 ? "" : i % 2 === 1 ? "name" : "value",
        dir: "auto",
      });
    this.tag.replaceChildren(...texts.map(cell));
  }
}
