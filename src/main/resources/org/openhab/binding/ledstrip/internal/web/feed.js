// Asks the server for pictures while the page is visible.

import { ask, route } from './server.js';

const MOVING_MILLIS = 33;
const RESTING_MILLIS = 250;
const RETRY_MILLIS = 2000;
const BYTES_PER_MILLI = 1000;

export class Feed {
  /** The id of the light whose every channel is wanted. */
  light = '';
  #viewer = crypto.getRandomValues(new Uint32Array(2)).join('');
  #strip;
  #listener;
  #timer = 0;
  #asking = false;
  #again = false;
  #pixels = '';
  #movedAt = 0;
  #changes = 0;
  #underWay = 0;

  /**
   * @param {string} strip
   * @param {{data(data: Data, settled: boolean): void, locked(tokenWasRefused: boolean): void, busy(reason: string): void, lost(): void}} listener
   */
  constructor(strip, listener) {
    this.#strip = strip;
    this.#listener = listener;
    document.addEventListener('visibilitychange', () => this.restart());
  }

  /** Asks at once, or as soon as the answer on its way is in. */
  restart() {
    clearTimeout(this.#timer);
    this.#again = this.#asking;
    if (!document.hidden && !this.#asking) {
      this.#poll();
    }
  }

  /**
   * Data that was asked for before this change was through is not `settled`, so that no control jumps back.
   * @param {Promise<Response>} change
   */
  async during(change) {
    this.#underWay++;
    this.#movedAt = performance.now();
    try {
      return await change;
    } finally {
      this.#underWay--;
      this.#changes++;
      this.restart();
    }
  }

  async #poll() {
    const [startedAt, changes] = [performance.now(), this.#changes];
    this.#asking = true;
    const { text, data, status, isOurs, message, tokenWasRefused } = await ask(
      route('data', { viewer: this.#viewer, strip: this.#strip, light: this.light }),
    )
      .then((response) => response.text())
      .then((text) => ({ text, data: JSON.parse(text) }))
      .catch((fault) => fault);
    this.#asking = false;
    if (status !== 401 || this.#again) {
      const pause = data ? this.#pauseAfter(data, text.length, performance.now() - startedAt) : RETRY_MILLIS;
      this.#timer = setTimeout(() => this.restart(), this.#again ? 0 : pause);
    }
    if (data) {
      this.#listener.data(data, changes === this.#changes && this.#underWay === 0);
    } else if (status === 401) {
      this.#listener.locked(tokenWasRefused);
    } else if (status === 503 && isOurs) {
      this.#listener.busy(message);
    } else {
      this.#listener.lost();
    }
  }

  /**
   * Asks less often for a picture that rests, for a large one, and of a server that is slow.
   * @param {Data} data
   * @param {number} bytes
   * @param {number} tookMillis
   */
  #pauseAfter({ strips }, bytes, tookMillis) {
    const pixels = strips.map((strip) => strip.rgb).join();
    if (pixels !== this.#pixels) {
      this.#pixels = pixels;
      this.#movedAt = performance.now();
    }
    const period = performance.now() - this.#movedAt < 1000 ? MOVING_MILLIS : RESTING_MILLIS;
    const sparing = Math.max(tookMillis, bytes / BYTES_PER_MILLI);
    return Math.max(period - tookMillis, Math.min(sparing, RETRY_MILLIS));
  }
}
