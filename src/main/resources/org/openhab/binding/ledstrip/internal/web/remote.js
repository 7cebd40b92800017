// Sends what the user asks for, one request at a time so that the order holds, and tells them of a refusal.
// @ts-nocheck

import { h } from './dom.js';
import { icon } from './icons.js';
import { asJson, ask, route } from './server.js';
import { t } from './texts.js';

const DRAG_PAUSE_MILLIS = 40;
const NEWS_MILLIS = 4000;

export class Remote {
  toast = h('div#toast.toast', { role: 'status' });
  #feed;
  #last = Promise.resolve();
  #waiting = null;
  #toastTimer;

  constructor(feed) {
    this.#feed = feed;
  }

  /** A command to a channel. Of a dragged slider's values, those that have not left yet give way to the newest. */
  send(light, name, value) {
    if (this.#waiting?.light === light && this.#waiting.name === name) {
      this.#waiting.arguments = [value];
      return;
    }
    const command = { light, name, arguments: [value] };
    this.run(() => {
      this.#waiting = this.#waiting === command ? null : this.#waiting;
      return ask(route('command'), asJson(command));
    }).catch((refusal) => this.complain(refusal));
    this.#waiting = command;
    this.#last = this.#last.then(
      () => new Promise((resume) => setTimeout(resume, this.#waiting ? DRAG_PAUSE_MILLIS : 0)),
    );
  }

  /** Resolves to what the action has to tell. */
  act(light, name, ...values) {
    return this.post('command', { light, name, arguments: values });
  }

  async post(name, body) {
    const response = await this.run(() => ask(route(name), asJson(body)));
    return (await response.json()).result;
  }

  /** Starts the request when those before it are through. */
  run(request) {
    const answer = this.#last.then(request);
    this.#waiting = null;
    this.#last = answer.catch(() => {});
    return this.#feed.during(answer);
  }

  /** A fault stays until it is closed, as it may take a while to read. */
  complain({ message }) {
    this.#show(message, 'fault');
  }

  tell(news) {
    this.#show(news, 'news');
    this.#toastTimer = setTimeout(() => this.toast.replaceChildren(), NEWS_MILLIS);
  }

  #show(text, kind) {
    clearTimeout(this.#toastTimer);
    this.toast.dataset.kind = kind;
    this.toast.replaceChildren(
      h('p', text),
      h('button.quiet', { 'aria-label': t('Close'), onclick: () => this.toast.replaceChildren() }, icon('close')),
    );
  }
}
