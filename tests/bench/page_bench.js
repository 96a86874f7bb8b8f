// xvfb-run node tests/bench/page_bench.js [deck.gl's dist.min.js]: docs/performance.md has the method and the results.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { launch, scratch } from "../page/browser.js";

/** In the page. Each frame is waited for by reading one of its pixels. */
function timeFrames(frames) {
  const gl = document.querySelector("canvas").getContext("webgl2");
  const draw = (frame) => {
    window.drawAt((4 * frame) / frames);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  draw(0);
  const start = performance.now();
  for (let frame = 0; frame < frames; ++frame) draw(frame);
  const taken = (performance.now() - start) / frames;
  const pixels = new Uint8Array(4 * 1920 * 1080);
  gl.readPixels(0, 0, 1920, 1080, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  const inked = pixels.filter((value, i) => i % 4 === 2 && value > 120).length / (1920 * 1080);
  const renderer = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL);
  return `${taken.toFixed(1)} ms a frame, ${(100 * inked).toFixed(0)}% inked, on ${renderer}`;
}

/** In the page. The CPU moves the circles along straight lines, which is less work than Convoy's splines. */
async function startDeck([count, antialias]) {
  const { Deck, OrthographicView, ScatterplotLayer } = window.deck;
  const ends = Array.from({ length: 2 }, () => Float32Array.from({ length: 2 * count }, (_, i) => Math.random() * (i % 2 ? 1080 : 1920)));
  const deck = await new Promise((loaded) => {
    const own = new Deck({
      views: new OrthographicView(),
      initialViewState: { target: [960, 540, 0], zoom: 0 },
      width: 1920,
      height: 1080,
      deviceProps: { webgl: { antialias } },
      onLoad: () => loaded(own),
    });
  });
  await new Promise((done) => setTimeout(done, 500));
  window.drawAt = (seconds) => {
    const value = ends[0].map((from, i) => from + ((ends[1][i] - from) * seconds) / 4);
    const data = { length: count, attributes: { getPosition: { value, size: 2 } } };
    deck.setProps({ layers: [new ScatterplotLayer({ id: "circles", data, getRadius: 3, radiusUnits: "pixels", getFillColor: [80, 180, 250, 204] })] });
    deck.layerManager.updateLayers();
    deck.redraw("frame");
  };
}

execFileSync("build/convoy_bench", ["--circle-pages", scratch("")]);
const browser = await launch();
for (const [count, frames] of [[10000, 120], [100000, 30]]) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1125 }, reducedMotion: "reduce" });
  await page.goto(pathToFileURL(scratch(`circles-${count}.html`)).href);
  await page.evaluate(() => convoy.ready.then(() => (window.drawAt = convoy.seek) && null));
  console.log(`Convoy, ${count} circles:`, await page.evaluate(timeFrames, frames));
  // Multisampling is deck.gl's default. Its circles smooth their own rims, so they do as well without.
  for (const multisampled of process.argv[2] ? [true, false] : []) {
    await page.goto("about:blank");
    await page.addScriptTag({ path: process.argv[2] });
    await page.evaluate(startDeck, [count, multisampled]);
    console.log(`deck.gl ${multisampled ? "with" : "without"} multisampling, ${count} circles:`, await page.evaluate(timeFrames, frames));
  }
  await page.close();
}
await browser.close();
