// Sends what the user asks for, one request at a time so that the order holds, and tells them of a refusal.

import { asJson, ask, route } from './server.js';
import { Toast } from './toast.js';

const DRAG_PAUSE_MILLIS = 40;

export class Remote {
  toast = new Toast();
  #feed;
  /** @type {Map<string, number>} */
  #levels = new Map();
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  /** @type {{light: string, name: string, arguments: (string | number)[]} | null} */
  #waiting = null;

  /** @param {import('./feed.js').Feed} feed */
  constructor(feed) {
    this.#feed = feed;
  }

  /**
   * A command to a channel. Of a dragged slider's values, those that have not left yet give way to the newest.
   * @type {(light: string, name: string, value: string | number) => void}
   */
  send(light, name, value) {
    if (name === 'color' && typeof value === 'number' && value > 0) {
      this.#levels.set(light, value);
    }
    if (this.#waiting?.light === light && this.#waiting.name === name) {
      this.#waiting.arguments = [value];
      return;
    }
    const command = { light, name, arguments: [value] };
    this.toast.endFault();
    this.run(() => {
      this.#waiting = this.#waiting === command ? null : this.#waiting;
      return ask(route('command'), asJson(command));
    }).catch((refusal) => this.complain(refusal));
    this.#waiting = command;
    const pause = () => (this.#waiting?.light === light && this.#waiting.name === name ? DRAG_PAUSE_MILLIS : 0);
    this.#last = this.#last.then(() => new Promise((resume) => setTimeout(resume, pause())));
  }

  /**
   * The brightness that a colour should keep. What the server last told may be older than a move of the dimmer.
   * @param {OpenLight} light
   */
  brightnessOf({ id, remembered }) {
    return this.#levels.get(id) ?? remembered;
  }

  /** The server's data has caught up with all that was sent. */
  settled() {
    this.#levels.clear();
  }

  /**
   * Resolves to what the action has to tell.
   * @type {(light: string, name: string, ...values: (string | number | boolean)[]) => Promise<string>}
   */
  act(light, name, ...values) {
    return this.post('command', { light, name, arguments: values });
  }

  /** @type {(name: string, body: object) => Promise<string>} */
  async post(name, body) {
    this.toast.endFault();
    const response = await this.run(() => ask(route(name), asJson(body)));
    return (await response.json()).result;
  }

  /**
   * Starts the request when those before it are through.
   * @param {() => Promise<Response>} request
   */
  run(request) {
    const answer = this.#last.then(request);
    this.#waiting = null;
    this.#last = answer.catch(() => {});
    return this.#feed.during(answer);
  }

  /** @param {{message: string, status?: number}} refusal */
  complain({ message, status }) {
    // Whether the server is still silent is the feed's to say.
    if (status === 0) {
      this.toast.tell(message);
    } else {
      this.toast.complain(message);
    }
  }
}
