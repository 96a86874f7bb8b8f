import { openArchive } from "./archive.js";
import { connectControls } from "./controls.js";
import { element, setText } from "./elements.js";
import { connectKeys, connectPointers } from "./gestures.js";
import { Player } from "./player.js";
import { Replayer } from "./replayer.js";

/**
 * Shows the still with a reason, or else the canvas and its controls.
 * @param {string | null} reason
 */
function showStill(reason) {
  setText(element("message", HTMLElement), reason === null ? "" : `This is a still. ${reason}`);
  element("still", HTMLElement).hidden = reason === null;
  for (const id of ["picture", "controls"]) element(id, HTMLElement).hidden = reason !== null;
}

/** @param {unknown} error */
function showFailure(error) {
  showStill(error instanceof Error ? error.message : String(error));
}

async function openPlayer() {
  const canvas = element("picture", HTMLCanvasElement);
  const gl = canvas.getContext("webgl2", { antialias: false, depth: false, stencil: true, preserveDrawingBuffer: true });
  if (!gl) throw new Error("The animation needs WebGL 2, which this browser lacks or has turned off.");
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault()); // Asks to get it back.
  const archive = await openArchive(element("film", HTMLScriptElement).text);
  if (gl.isContextLost()) await new Promise((resume) => canvas.addEventListener("webglcontextrestored", resume, { once: true }));
  const player = new Player(canvas, gl, archive);

  canvas.addEventListener("webglcontextlost", () => {
    player.replayer = null;
    showStill("The browser has stopped the animation's graphics. If they do not return, reload the page.");
  });
  canvas.addEventListener("webglcontextrestored", () => {
    try {
      player.replayer = new Replayer(gl, archive);
      showStill(null);
      player.update();
    } catch (error) {
      showFailure(error);
    }
  });
  connectControls(player);
  connectPointers(player);
  connectKeys(player);
  showStill(null);
  player.draw();
  player.update();
  new ResizeObserver(() => player.update()).observe(canvas);
  return player;
}

/** Sets up `window.convoy`, which docs/page.md describes, and plays. */
export function startPlayer() {
  /** @type {Player | null} */
  let player = null;
  const ready = openPlayer().then((opened) => {
    player = opened;
  }, showFailure);
  /** @param {(player: Player) => void} action Waits until the player is ready, and is dropped if there is none. */
  const act = (action) => {
    if (player) action(player);
    else void ready.then(() => player && action(player));
  };
  const convoy = {
    ready,
    get duration() {
      return player?.playback.duration ?? 0;
    },
    /** @param {number} seconds */
    seek: (seconds) =>
      act((own) => {
        own.playback.seek(seconds);
        own.draw();
      }),
    play: () => act((own) => own.setPlaying(true)),
    pause: () => act((own) => own.setPlaying(false)),
  };
  Object.assign(window, { convoy });
}
