// Keeps a test pattern on a strip. The server ends it unless it is asked for again, so no tab can leave one behind.

import { asJson, ask, route } from '../server.js';

const RENEW_MILLIS = 1000;

/** Dim, to spare a weak supply. */
export const [RED, GREEN, BLUE, WHITE] = ['0,100,50', '120,100,50', '240,100,50', '0,0,30'];

export class Pattern {
  #light;
  #remote;
  /** @type {[number, number, string][]} */
  #parts = [];
  /** @type {{match?: string, matched?: string}} */
  #trial = {};
  #isWaiting = false;
  #closed = new AbortController();
  #timer = setInterval(() => this.#parts.length && !document.hidden && this.#send(), RENEW_MILLIS);

  /**
   * @param {string} light
   * @param {import('../remote.js').Remote} remote
   */
  constructor(light, remote) {
    this.#light = light;
    this.#remote = remote;
    const end = () => ask(route('pattern'), { ...asJson({ light }), keepalive: true }).catch(() => {});
    window.addEventListener('pagehide', end, { signal: this.#closed.signal });
  }

  /**
   * Each part is [first LED, last LED, colour], and covers those before it. No parts end the pattern.
   * @param {[number, number, string][]} parts
   */
  show(...parts) {
    if (!this.#closed.signal.aborted && (parts.length || this.#parts.length)) {
      this.#parts = parts;
      this.#trial = parts.length ? this.#trial : {};
      this.#send();
    }
  }

  /**
   * Until the pattern ends, the strip or its segment shows with this match.
   * @type {(matched: string, match: string) => void}
   */
  tryMatch(matched, match) {
    this.#trial = { matched, match };
    this.#send();
  }

  #send() {
    if (this.#isWaiting) {
      return;
    }
    this.#isWaiting = true;
    this.#remote
      .run(() => {
        this.#isWaiting = false;
        const ranges = this.#parts.map(([first, last]) => `${first}-${last}`);
        return ask(
          route('pattern'),
          asJson({ light: this.#light, ranges, colors: this.#parts.map((part) => part[2]), ...this.#trial }),
        );
      })
      .catch((refusal) => refusal.status && this.#remote.complain(refusal));
  }

  close() {
    this.show();
    clearInterval(this.#timer);
    this.#closed.abort();
  }
}
