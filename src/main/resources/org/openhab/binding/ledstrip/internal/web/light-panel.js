// The open light: its LEDs, switch and dimmer, and one view below them.
// @ts-nocheck

import { Slider, Switch } from './controls.js';
import { h, setAttribute, setText, whenChanged } from './dom.js';
import { drawing, icon } from './icons.js';
import { describe, hsbOf, isOn, paintOf, percent } from './lights.js';
import { useToken } from './server.js';
import { Stage } from './stage.js';
import { t } from './texts.js';
import { partsOf, VIEWS } from './views.js';

export class LightPanel {
  #shared;
  #id;
  #name = h('h2', { tabIndex: -1 });
  #words = h('p.words');
  #power = new Switch(t('Power'), (on) => this.#send('color', on ? 'ON' : 'OFF'));
  #dimmer = new Slider({ name: 'brightness', label: t('Brightness'), format: percent }, (level) =>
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
  #readOnly = h(
    'form.read-only.row',
    { onsubmit: (event) => this.#unlock(event) },
    h(
      'p.hint',
      t('This page only looks. To command the lights, start serve with --control, and give its token if it has one.'),
    ),
    h('input', {
      type: 'password',
      name: 'token',
      autocomplete: 'off',
      placeholder: t('Token'),
      'aria-label': t('Token'),
      required: true,
    }),
    h('button', t('Unlock')),
  );
  #showMessages = whenChanged((messages) => this.#messages.replaceChildren(...messages.map((text) => h('li', text))));
  #openView = whenChanged((id) => {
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
  });

  constructor(shared) {
    const buttons = (isTool) =>
      VIEWS.filter((view) => Boolean(view.isTool) === isTool).map((view) => this.#buttons.get(view));
    this.#shared = shared;
    this.tools = h('nav.tools', { 'aria-label': t('Tools') }, buttons(true));
    this.#dimmer.element.prepend(icon('sun'));
    this.element = h(
      'article.panel',
      h('header.hero-top', h('div', this.#name, this.#words), this.#power.element),
      this.#stage.element,
      h('div.hero-bottom', this.#dimmer.element),
      this.#messages,
      this.#readOnly,
      h('nav.tabs', { 'aria-label': t('Controls') }, buttons(false)),
      this.#body,
    );
  }

  #send(channel, value) {
    this.#shared.remote.send(this.#id, channel, value);
  }

  #unlock(event) {
    event.preventDefault();
    const { remote } = this.#shared;
    useToken(event.target.token.value);
    event.target.reset();
    remote.send(this.#id, 'color', 'REFRESH');
  }

  show(light, viewId, data, settled) {
    this.#id = light?.id;
    const offered = VIEWS.filter((view) => light && partsOf(view, light, data).length);
    const open = offered.find(({ id }) => id === viewId) ?? offered[0];
    this.#buttons.forEach((button, view) => {
      button.hidden = !offered.includes(view);
      setAttribute(button, 'aria-current', view === open);
    });
    this.#parts = open ? partsOf(open, light, data) : [];
    this.#openView(this.#id, open?.id, this.#parts.length);
    if (light) {
      this.#showHero(light, data, settled);
    }
    // The answer that was on its way when the light was opened lacks most of its channels.
    if (light?.overlays && (settled || open?.isTool)) {
      this.#bodies.forEach((body) => body.show(light, data));
    }
  }

  #showHero(light, { role }, settled) {
    setText(this.#name, light.label);
    setText(this.#words, describe(light, this.#shared.catalog.effectLabel));
    setAttribute(this.element, 'data-status', light.strip.status);
    this.#showMessages(light.strip.messages);
    this.#stage.show(light);
    this.#readOnly.hidden = role !== 'viewer';
    this.#power.element.disabled = this.#dimmer.input.disabled = role === 'viewer' || !light.channels;
    if (settled && light.channels) {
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
    setText(this.#words, t('Unknown'));
    this.#bodies.forEach((body) => body.showLost?.());
  }
}
