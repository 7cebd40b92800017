// The open light: its LEDs, switch and dimmer, and one view below them.

import { Slider, Switch } from './controls.js';
import { h, setAttribute, setText, whenChanged } from './dom.js';
import { drawing, icon } from './icons.js';
import { describe, hsbOf, isOn, messagesOf, paintOf, percent, statusOf } from './lights.js';
import { useToken } from './server.js';
import { Stage } from './stage.js';
import { Star } from './star.js';
import { t } from './texts.js';
import { partsOf, VIEWS } from './views.js';

export class LightPanel {
  #shared;
  #id = '';
  #star;
  #thing = h('a.thing', { target: '_top', hidden: true }, t('page.light-panel.open-settings-main'));
  #name = h('h2', { tabIndex: -1 });
  #words = h('p.words');
  #power = new Switch(t('page.light-panel.power'), (on) => this.#send('color', on ? 'ON' : 'OFF'));
  #dimmer = new Slider({ name: 'brightness', label: t('page.light-panel.brightness'), format: percent }, (level) =>
    this.#send('color', level),
  );
  #stage = new Stage((id) => this.#shared.go({ light: id }));
  #messages = h('ul.messages');
  #body = h('div.view.stack');
  /** @type {ViewBody[]} */
  #bodies = [];
  /** @type {(View | Card)[]} */
  #parts = [];
  #buttons = new Map(
    VIEWS.map((view) => [
      view,
      h(
        'button',
        { 'data-view': view.id, onclick: () => this.#shared.go({ view: view.id }) },
        drawing(view.icon),
        h('span', view.label),
      ),
    ]),
  );
  #token = h('input', {
    type: 'password',
    name: 'token',
    autocomplete: 'off',
    placeholder: t('page.light-panel.token'),
    'aria-label': t('page.light-panel.token'),
    required: true,
  });
  #readOnly = h(
    'form.read-only.row',
    { onsubmit: (event) => this.#unlock(event) },
    h('p.hint', t('page.light-panel.page-only-looks')),
    this.#token,
    h('button', t('page.light-panel.unlock')),
  );
  #showMessages = whenChanged((/** @type {string[]} */ messages) =>
    this.#messages.replaceChildren(...messages.map((text) => h('li', text))),
  );
  #openView = whenChanged(
    (/** @type {string} */ id, /** @type {string | undefined} */ _view, /** @type {number} */ _parts) => {
      const { remote } = this.#shared;
      /** @type {Context} */
      const context = {
        ...this.#shared,
        send: (channel, value) => remote.send(id, channel, value),
        act: (action, ...values) => remote.act(id, action, ...values),
      };
      this.#bodies.forEach((body) => body.close?.());
      this.#bodies = this.#parts.flatMap((part) => part.create?.(context) ?? []);
      this.#body.replaceChildren(...this.#bodies.map(({ element }) => element));
    },
  );

  /** @param {Shared} shared */
  constructor(shared) {
    /** @param {boolean} isTool */
    const buttons = (isTool) =>
      VIEWS.filter((view) => Boolean(view.isTool) === isTool).map((view) => this.#buttons.get(view));
    this.#shared = shared;
    this.#star = new Star(shared);
    this.tools = h('nav.tools', { 'aria-label': t('page.light-panel.tools') }, buttons(true));
    this.#dimmer.element.prepend(icon('sun'));
    this.element = h(
      'article.panel',
      h('header.hero-top', h('div', this.#name, this.#words), this.#star.element, this.#power.element),
      this.#stage.element,
      h('div.hero-bottom', this.#dimmer.element),
      this.#messages,
      this.#thing,
      this.#readOnly,
      h('nav.tabs', { 'aria-label': t('page.light-panel.controls') }, buttons(false)),
      this.#body,
    );
  }

  /**
   * @param {string} channel
   * @param {string | number} value
   */
  #send(channel, value) {
    this.#shared.remote.send(this.#id, channel, value);
  }

  /** @param {Event} event */
  #unlock(event) {
    event.preventDefault();
    const { remote } = this.#shared;
    useToken(this.#token.value);
    this.#token.value = '';
    remote.send(this.#id, 'color', 'REFRESH');
  }

  /**
   * @param {Light | undefined} light
   * @param {string | null} viewId
   * @param {Data} data
   * @param {boolean} settled
   */
  show(light, viewId, data, settled) {
    if (settled) {
      this.#shared.remote.settled();
    }
    this.#id = light?.id ?? '';
    const offered = VIEWS.filter((view) => light && partsOf(view, light, data).length);
    const open = offered.find(({ id }) => id === viewId) ?? offered[0];
    this.#buttons.forEach((button, view) => {
      button.hidden = !offered.includes(view);
      setAttribute(button, 'aria-current', view === open);
    });
    this.#parts = open && light ? partsOf(open, light, data) : [];
    this.#openView(this.#id, open?.id, this.#parts.length);
    if (light) {
      this.#showHero(light, data, settled);
    }
    // The answer that was on its way when the light was opened lacks most of its channels.
    if (light?.overlays && (settled || open?.isTool)) {
      const whole = /** @type {OpenLight} */ (light);
      this.#star.show(whole);
      this.#bodies.forEach((body) => body.show(whole, data));
    }
  }

  /**
   * @param {Light} light
   * @param {Data} data
   * @param {boolean} settled
   */
  #showHero(light, { role, openhab }, settled) {
    setText(this.#name, light.label);
    setText(this.#words, describe(light, this.#shared.catalog.effectLabel));
    setAttribute(this.element, 'data-status', statusOf(light));
    this.#showMessages(messagesOf(light));
    this.#thing.hidden = !openhab || !messagesOf(light).length;
    setAttribute(this.#thing, 'href', `/settings/things/${light.fault ? light.id : light.strip.id}`);
    this.#star.element.hidden = role === 'viewer' || !light.channels;
    this.#stage.show(light);
    this.#readOnly.hidden = role !== 'viewer';
    this.#power.element.disabled = this.#dimmer.input.disabled = role === 'viewer' || !light.channels;
    if (settled && light.channels && light.shows) {
      const color = hsbOf(light.channels.color);
      const isPlain = light.shows.look === 'plain' && !light.shows.mixed;
      this.#power.show(isOn(light));
      this.#dimmer.show(color.brightness);
      this.#dimmer.element.style.setProperty('--tint', isPlain ? paintOf(color) : '#a9b0c8');
    }
  }

  takeFocus() {
    this.#name.focus({ preventScroll: true });
  }

  showLost() {
    setText(this.#words, t('page.light-list.unknown'));
    this.#bodies.forEach((body) => body.showLost?.());
  }
}
