/** @import {Vec2} from "./types.js" */
/** @import {Player} from "./player.js" */

/**
 * The middle of the pointers that are down, and how far they are from it.
 * @param {Vec2[]} spots
 */
function gripOf(spots) {
  const middle = /** @type {Vec2} */ ([0, 1].map((axis) => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length));
  return { middle, spread: Math.hypot(spots[0][0] - middle[0], spots[0][1] - middle[1]) };
}

/**
 * Hovering, clicking, dragging, pinching and the wheel.
 * @param {Player} player
 */
export function connectPointers(player) {
  const { canvas } = player;
  const clickTravel = 6; // Pixels, up to which a press is no drag.
  /** @type {Map<number, Vec2>} */
  const down = new Map();
  let travel = 0;
  /** @type {(event: MouseEvent) => Vec2} */
  const spotOf = ({ clientX, clientY }) => [clientX - canvas.getBoundingClientRect().x, clientY - canvas.getBoundingClientRect().y];

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    travel = down.size === 0 ? 0 : Infinity;
    down.set(event.pointerId, spotOf(event));
  });
  canvas.addEventListener("pointermove", (event) => {
    player.update();
    if (!down.has(event.pointerId)) {
      player.pointer = event.pointerType === "touch" ? null : spotOf(event);
      return;
    }
    const before = gripOf([...down.values()]);
    const { middle, spread } = gripOf([...new Map(down).set(event.pointerId, spotOf(event)).values()]);
    travel = Math.max(travel, Math.hypot(middle[0] - before.middle[0], middle[1] - before.middle[1]));
    if (travel <= clickTravel) return;
    down.set(event.pointerId, spotOf(event));
    player.pointer = null;
    player.tracking &&= down.size > 1;
    player.pan(middle[0] - before.middle[0], middle[1] - before.middle[1]);
    if (before.spread > 0 && spread > 0) player.zoom(spread / before.spread, middle);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (!down.delete(event.pointerId) || travel > clickTravel) return;
    const object = player.objectAt(spotOf(event), event.pointerType === "touch" ? 18 : 6);
    player.follow(object === player.followed ? null : object);
  });
  canvas.addEventListener("pointercancel", (event) => down.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => {
    player.pointer = null;
    player.update();
  });
  canvas.addEventListener(
    "wheel",
    (event) => {
      // Within another page, the wheel scrolls that until the picture is clicked. A pinch on a touchpad holds Ctrl.
      if (window.top !== window && !event.ctrlKey && !document.hasFocus()) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40);
      player.zoom(Math.exp(-pixels * (event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.0018)), spotOf(event));
    },
    { passive: false },
  );
}

/**
 * The keys that page.html lists.
 * @param {Player} player
 */
export function connectKeys(player) {
  const { playback } = player;
  const panStep = 60; // Pixels.
  const zoomStep = 1.4;
  /** @type {Record<string, () => void>} */
  const actions = {
    " ": () => player.setPlaying(!playback.playing),
    ArrowLeft: () => playback.seek(playback.seconds - 1),
    ArrowRight: () => playback.seek(playback.seconds + 1),
    Home: () => playback.seek(0),
    End: () => playback.seek(playback.duration),
    PageUp: () => playback.skipChapter(-1),
    PageDown: () => playback.skipChapter(1),
    "+": () => player.zoom(zoomStep),
    "=": () => player.zoom(zoomStep),
    "-": () => player.zoom(1 / zoomStep),
    0: () => player.resetView(),
    n: () => player.followNext(1),
    p: () => player.followNext(-1),
    Escape: () => player.follow(null),
  };
  /** @type {Record<string, Vec2>} */
  const pans = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

  addEventListener("keydown", (event) => {
    const { target } = event;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const theirs = target instanceof HTMLSelectElement || (target instanceof HTMLButtonElement && key === " ");
    if (theirs || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.shiftKey && key in pans) {
      player.tracking = false;
      player.pan(panStep * pans[key][0], panStep * pans[key][1]);
    } else if (key in actions) {
      actions[key]();
    } else {
      return;
    }
    event.preventDefault();
    player.update();
  });
}
