// Recalls presets and playlists, and lets an administrator save and delete them.
// @ts-nocheck

import { button, card, field, form, Tiles } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { icon } from '../icons.js';
import { t } from '../texts.js';
import { band } from './palettes.js';

const nameInput = (placeholder) =>
  h('input', { name: 'name', required: true, maxLength: 64, autocomplete: 'off', placeholder });

class PresetsView {
  #catalog;
  #act;
  #tiles;
  #presets = [];
  #none = h('p.hint.aside', t('No presets yet. Set the light as you like it, and save that under a name.'));
  #steps = h('ol.steps');
  #doomed = h('select', { name: 'name', required: true });
  #needsAdministrator = h('p.hint.aside', t('To save presets, sign in to Main UI as an administrator.'));
  #forms;
  #fill = whenChanged((presets) => {
    const colorsOf = ({ colors, steps }) =>
      colors ?? steps.slice(0, 8).flatMap((step) => presets.find(({ id }) => id === step)?.colors ?? []);
    this.#presets = presets;
    this.#none.hidden = presets.length > 0;
    this.#tiles.fill(
      [...presets.filter(({ steps }) => !steps), ...presets.filter(({ steps }) => steps)].map((preset) => ({
        ...preset,
        group: preset.steps && t('Playlists'),
        description: preset.steps?.join(' → '),
        picture: band(colorsOf(preset), Boolean(preset.steps)),
      })),
    );
    this.#doomed.replaceChildren(...presets.filter(({ own }) => own).map(({ id }) => new Option(id, id)));
    this.#forms.querySelector('[name=playlist]').closest('.card').hidden = !presets.length;
    this.#doomed.closest('.card').hidden = !this.#doomed.length;
  });
  #list = whenChanged((_edition, isThisLights) => this.#fill(isThisLights ? this.#catalog.presets : []));

  constructor({ send, act, catalog }) {
    this.#catalog = catalog;
    this.#act = act;
    this.#tiles = new Tiles(t('Presets'), (name) => send('preset', name));
    this.#forms = h(
      'div.columns',
      { hidden: true },
      h(
        'div.stack',
        card(
          t('Save what it shows now'),
          form(
            'preset',
            ({ name }) => this.#save('savePreset', name),
            h('div.row', field(t('Name'), nameInput(t('Evening'))), h('button.primary', t('Save'))),
          ),
        ),
        card(
          t('Delete'),
          form(
            'delete',
            ({ name }) => this.#delete(name),
            h('div.row', field(t('Preset or playlist'), this.#doomed), h('button', t('Delete'))),
          ),
        ),
      ),
      card(
        t('New playlist'),
        form(
          'playlist',
          ({ name, shuffle }) => this.#save('savePlaylist', name, this.#stepsText(shuffle)),
          field(t('Name'), nameInput(t('Party'))),
          this.#steps,
          h(
            'div.row',
            button(t('Add a step'), () => this.#addStep()),
            h('label.check', h('input', { type: 'checkbox', name: 'shuffle' }), t('Shuffle')),
            h('button.primary', t('Save')),
          ),
        ),
      ),
    );
    this.element = h('div.stack', this.#none, this.#tiles.element, this.#needsAdministrator, this.#forms);
  }

  async #save(action, name, ...more) {
    const isTaken = this.#presets.some(({ id, own }) => own && id.toLowerCase() === name.trim().toLowerCase());
    if (isTaken && !confirm(t('Replace “{0}”?', name))) {
      return '';
    }
    await this.#act(action, name, ...more);
    return t('“{0}” is saved.', name);
  }

  async #delete(name) {
    return confirm(t('Delete “{0}”?', name)) ? this.#act('deletePreset', name) : '';
  }

  #addStep() {
    const names = this.#presets.filter(({ steps }) => !steps).map(({ id }) => id);
    const preset = h(
      'select',
      { 'aria-label': t('Preset') },
      names.map((name) => new Option(name, name)),
    );
    const seconds = h('input', {
      type: 'number',
      min: 0.1,
      step: 'any',
      value: 30,
      required: true,
      'aria-label': t('Seconds'),
    });
    const step = h('li.row', preset, seconds, t('s'));
    preset.selectedIndex = this.#steps.children.length % names.length;
    step.append(
      h('button.quiet', { type: 'button', 'aria-label': t('Remove'), onclick: () => step.remove() }, icon('close')),
    );
    this.#steps.append(step);
    preset.focus();
  }

  #stepsText(shuffle) {
    const quoted = (name) => (name.includes('"') ? name : `"${name}"`);
    const steps = [...this.#steps.children].map(
      ({ children: [preset, seconds] }) => `${quoted(preset.value)} ${seconds.value}`,
    );
    return [...(shuffle ? ['shuffle'] : []), ...steps].join('; ');
  }

  show({ id, channels }, { role }) {
    this.#list(this.#catalog.edition, this.#catalog.light === id);
    this.#tiles.show(channels.preset);
    this.#forms.hidden = role !== 'administrator';
    this.#needsAdministrator.hidden = !this.#forms.hidden;
  }
}

/** @type {View} */
export default {
  id: 'presets',
  label: t('Presets'),
  icon: 'M7 4h10v16l-5-3.5L7 20z',
  create: (context) => new PresetsView(context),
};
