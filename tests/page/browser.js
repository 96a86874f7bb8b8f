// What the tests of the page share. CONVOY names the program, and CHROMIUM the browser if it is not on the PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

const folder = mkdtempSync(join(tmpdir(), "convoy-page-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const scratch = (name) => join(folder, name);

export function writeScratch(name, text) {
  writeFileSync(scratch(name), text);
  return scratch(name);
}

export function runConvoy(...words) {
  return execFileSync(process.env.CONVOY, words.flat().map(String), { stdio: "pipe", encoding: "utf8" });
}

export function makePage(name, ...words) {
  runConvoy(...words, "-o", scratch(name));
  return scratch(name);
}

/** With these flags, under Xvfb, Chromium draws with the system's OpenGL, as Convoy does. */
export function launch(flags = ["--use-gl=angle", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"]) {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: [...flags, "--disable-quic"] });
}

/** Opens a file, and fails the test `t` on any error, warning of WebGL, dialog or request for anything else. */
export async function openPage(t, browser, file, options = {}) {
  const context = await browser.newContext({ viewport: { width: 960, height: 585 }, reducedMotion: "reduce", ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  page.on("console", (line) => (line.type() === "error" || /INVALID_/.test(line.text())) && faults.push(line.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(pathToFileURL(file).href);
  await page.evaluate(() => window.convoy?.ready);
  return page;
}

/** Waits until what the user did has been drawn. */
export function settle(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

export async function canvasOf(page) {
  await settle(page);
  const url = await page.evaluate(() => document.querySelector("canvas").toDataURL());
  return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
}

/** The share of pixels in which some channel differs by more than a tenth of its range. */
export function shareApart(a, b) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  let apart = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    if ([0, 1, 2, 3].some((k) => Math.abs(a.data[i + k] - b.data[i + k]) > 25)) ++apart;
  }
  return apart / (a.width * a.height);
}
