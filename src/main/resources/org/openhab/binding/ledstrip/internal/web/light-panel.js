// The open light: its LEDs, switch and dimmer, and one view below them.

import { Slider, Switch } from './controls.js';
import { h, setAttribute, setText, whenChanged } from './dom.js';
import { icon } from './icons.js';
import { describe, hsbOf, isOn, paintOf, percent } from './lights.js';
import { useToken } from './server.js';
import { Stage } from './stage.js';
import { t } from './texts.js';
import { ColorView } from './views/color.js';
import { DetailsView } from './views/details.js';
import { DisplayView } from './views/display.js';
import { EditorView } from './views/editor.js';
import { EffectsView } from './views/effects.js';
import { OverlaysView } from './views/overlays.js';
import { PalettesView } from './views/palettes.js';
import { PresetsView } from './views/presets.js';
import { SetUpView } from './views/set-up.js';

/** A view has an `element` and show(light, data), and may have close(). Tools are needed less often than tabs. */
const VIEWS = [
  { id: 'color', label: t('Color'), View: ColorView },
  { id: 'effects', label: t('Effects'), View: EffectsView },
  { id: 'palettes', label: t('Palettes'), View: PalettesView },
  { id: 'presets', label: t('Presets'), View: PresetsView },
  { id: 'text', label: t('Display'), View: DisplayView, suits: ({ shape }) => shape !== undefined },
  { id: 'overlays', label: t('Overlays'), View: OverlaysView },
  { id: 'setup', label: t('Set up'), View: SetUpView, isTool: true, suits: ({ strip }) => !strip.parts },
  { id: 'editor', label: t('Editor'), View: EditorView, isTool: true },
  { id: 'details', label: t('Details'), View: DetailsView, isTool: true, onlyLooks: true },
];

export class LightPanel {
  #shared;
  #id;
  #name = h('h2', { tabIndex: -1 });
  #words = h('p.words');
  #power = new Switch(t('Power'), (on) => this.#send('color', on ? 'ON' : 'OFF'));
  #dimmer = new Slider({ name: 'brightness', label: t('Brightness'), format: percent }, (level) => this.#send('color', level));
  #stage = new Stage((id) => this.#shared.go({ light: id }));
  #messages = h('ul.messages');
  #body = h('div.view');
  #view = null;
  #buttons = new Map(
    VIEWS.map((view) => [
      view,
      h('button', { 'data-view': view.id, onclick: () => this.#shared.go({ view: view.id }) }, icon(view.id), h('span', view.label)),
    ]),
  );
  #readOnly = h(
    'form.read-only.row',
    { onsubmit: (event) => this.#unlock(event) },
    h('p.hint', t('This page only looks. To command the lights, start serve with --control, and give its token if it has one.')),
    h('input', { type: 'password', name: 'token', autocomplete: 'off', placeholder: t('Token'), 'aria-label': t('Token'), required: true }),
    h('button', t('Unlock')),
  );
  #showMessages = whenChanged((messages) => this.#messages.replaceChildren(...messages.map((text) => h('li', text))));
  #openView = whenChanged((id, viewId) => {
    const { View } = VIEWS.find((view) => view.id === viewId) ?? {};
    const { remote } = this.#shared;
    this.#view?.close?.();
    this.#view =
      View &&
      new View({
        ...this.#shared,
        send: (channel, value) => remote.send(id, channel, value),
        act: (action, ...values) => remote.act(id, action, ...values),
      });
    this.#body.replaceChildren(...(View ? [this.#view.element] : []));
  });

  constructor(shared) {
    const buttons = (isTool) => VIEWS.filter((view) => Boolean(view.isTool) === isTool).map((view) => this.#buttons.get(view));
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
    const offered = VIEWS.filter(
      (view) => light?.channels && (view.onlyLooks || data.role !== 'viewer') && (view.suits?.(light) ?? true),
    );
    const open = offered.find(({ id }) => id === viewId) ?? offered[0];
    this.#buttons.forEach((button, view) => {
      button.hidden = !offered.includes(view);
      setAttribute(button, 'aria-current', view === open);
    });
    this.#openView(this.#id, open?.id);
    if (light) {
      this.#showHero(light, data, settled);
    }
    // The answer that was on its way when the light was opened lacks most of its channels.
    if (light?.overlays && (settled || open?.isTool)) {
      this.#view?.show(light, data);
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
    this.#view?.showLost?.();
  }
}
