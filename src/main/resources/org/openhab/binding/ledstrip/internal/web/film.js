// A small moving picture of an effect. The server draws its frames, which are fetched once it is in sight.

import { h, watchSight } from './dom.js';
import { hsbOf } from './lights.js';
import { ask } from './server.js';

const FRAME_MILLIS = 50;
/** The end of a film is blended into its start, so that it loops without a jump. */
const SEAM_FRAMES = 10;
const RETRY_MILLIS = 3000;

const stillness = matchMedia('(prefers-reduced-motion: reduce)');
/** @type {Set<Film>} */
const inSight = new Set();
let clock = 0;
let fetching = false;

function tick() {
  if (!inSight.size) {
    clearInterval(clock);
    clock = 0;
  } else if (!document.hidden) {
    inSight.forEach((film) => film.draw(Math.floor(performance.now() / FRAME_MILLIS)));
    fetchNext();
  }
}

/** One at a time, which leaves the browser's other connections to commands. */
async function fetchNext() {
  const film = !fetching && [...inSight].find(({ isWanting }) => isWanting);
  if (film) {
    fetching = true;
    await film.fetch();
    fetching = false;
    fetchNext();
  }
}

/**
 * What the server needs to draw an effect as this light would show it.
 * @param {OpenLight} light
 */
export function filmQuery({ channels, shows, shape }) {
  const { hue, saturation } = hsbOf(shows.color);
  return { palette: channels.palette, color: `${hue},${saturation},100`, panel: shape !== undefined };
}

export class Film {
  #canvas = h('canvas');
  element = h('div.film', { 'aria-hidden': true }, this.#canvas);
  #unwatch = watchSight(this.element, (isInSight) => {
    inSight[isInSight ? 'add' : 'delete'](this);
    clock ||= setInterval(tick, FRAME_MILLIS);
  });
  #wanted = '';
  #loaded = '';
  #notBefore = 0;
  #bytes = new Uint8Array();
  #image = new ImageData(1, 1);
  #drawn = -1;

  /** @param {string} address of the route that draws it */
  want(address) {
    this.#wanted = address;
  }

  get isWanting() {
    return this.#wanted !== this.#loaded && performance.now() > this.#notBefore;
  }

  async fetch() {
    const address = this.#wanted;
    try {
      await this.play(await ask(address));
      this.#loaded = address;
    } catch (refusal) {
      // An effect that is refused would be refused again.
      this.#loaded = refusal.status === 400 ? address : '';
      this.#notBefore = performance.now() + RETRY_MILLIS;
    }
  }

  /** @param {Response} response */
  async play(response) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    const [columns, rows] = (response.headers.get('Film-Size') ?? '').split('x').map(Number);
    Object.assign(this.#canvas, { width: columns, height: rows });
    this.element.classList.toggle('grid', rows > 1);
    this.element.style.setProperty('--columns', `${columns}`);
    this.element.style.setProperty('--rows', `${rows}`);
    [this.#bytes, this.#image, this.#drawn] = [bytes, new ImageData(columns, rows), -1];
  }

  /** @param {number} count */
  draw(count) {
    if (!this.#bytes.length) {
      return;
    }
    const size = (this.#image.data.length * 3) / 4;
    const frames = this.#bytes.length / size;
    const seam = frames > 2 * SEAM_FRAMES ? SEAM_FRAMES : 0;
    const loop = frames - seam;
    const frame = stillness.matches && !this.element.matches(':is(:hover, :focus) > *') ? loop >> 1 : count % loop;
    if (frame === this.#drawn) {
      return;
    }
    const { data } = this.#image;
    const share = Math.min(1, (frame + 1) / (seam + 1));
    for (let byte = 0; byte < size; byte++) {
      const before = share < 1 ? this.#bytes[(loop + frame) * size + byte] : 0;
      const level = (this.#bytes[frame * size + byte] * share + before * (1 - share)) / 255;
      data[byte + Math.floor(byte / 3)] = 255 * level ** 0.8;
      data[Math.floor(byte / 3) * 4 + 3] = 255;
    }
    this.#canvas.getContext('2d')?.putImageData(this.#image, 0, 0);
    this.#drawn = frame;
  }

  close() {
    this.#unwatch();
    inSight.delete(this);
  }
}
