// One question at a time, each with its pattern on the strip. A guide is a function that awaits the answers.
// @ts-nocheck

import { button, form } from '../controls.js';
import { h } from '../dom.js';
import { icon } from '../icons.js';
import { asJson, ask } from '../server.js';
import { t } from '../texts.js';
import { Pattern } from './pattern.js';

export class Dialogue {
  #body = h('div.stack');
  #latest;
  #leave;

  /** @param latest gives the strip and the user's rights as they are now */
  constructor(title, remote, latest, leave) {
    this.remote = remote;
    this.#latest = latest;
    this.#leave = leave;
    this.pattern = new Pattern(this.strip.id, remote);
    this.element = h(
      'section.card.dialogue',
      h('header.row', h('h3', title), h('button.quiet', { 'aria-label': t('Close'), onclick: leave }, icon('close'))),
      this.#body,
    );
  }

  get strip() {
    return this.#latest().strip;
  }

  get inOpenHab() {
    return this.#latest().openhab;
  }

  get maySave() {
    return this.inOpenHab && this.#latest().isAdministrator;
  }

  say(sentence, ...more) {
    const heading = h('p.question', { tabIndex: -1 }, sentence);
    this.#body.replaceChildren(heading, ...more.filter(Boolean));
    heading.focus({ preventScroll: true });
  }

  /** Each answer is [value, label], with a colour for a dot if it has one. Resolves to the value. */
  choose(question, answers, ...more) {
    return new Promise((resolve) => {
      const answer = ([value, label, color]) => {
        const dot = color && h('i.dot');
        dot?.style.setProperty('background', color);
        return Object.assign(
          button([dot, label], () => resolve(value)),
          { value },
        );
      };
      this.say(question, ...more, h('div.answers', answers.map(answer)));
    });
  }

  /** Ends with words alone. */
  conclude(sentence, ...more) {
    this.pattern.show();
    this.say(sentence, ...more, h('div.row', button(t('Done'), this.#leave, '.primary')));
  }

  /** What to enter by hand, for whoever cannot save from here. */
  byHand(settings) {
    const lines = Object.entries(settings).map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
    const where = this.inOpenHab
      ? t('Enter this in the strip’s thing. An administrator who is signed in to Main UI can save it from here.')
      : t('Put this in the strip’s entry in the file, and start serve again.');
    return h('div.stack', h('p.hint', where), h('pre', lines.join(',\n')));
  }

  /** Offers to save the thing's parameters through openHAB's own API, and resolves once they are saved. */
  propose(sentence, settings) {
    this.pattern.show();
    return new Promise((resolve) => {
      const save = async () => {
        const address = `/rest/things/${encodeURIComponent(this.strip.id)}`;
        const { editable, configuration } = await (await ask(address)).json();
        if (!editable) {
          throw new Error(t('This thing comes from a file. Enter the values there.'));
        }
        // openHAB refuses a configuration that lacks the required parameters.
        await ask(`${address}/config`, asJson({ ...configuration, ...settings }, 'PUT'));
        resolve();
      };
      if (this.maySave) {
        const values = Object.entries(settings).map(([name, value]) => `${name}: ${value}`);
        this.say(
          sentence,
          h('pre', values.join('\n')),
          form('save', save, h('div.row', h('button.primary', t('Save to the thing')))),
        );
      } else {
        this.conclude(sentence, this.byHand(settings));
      }
    });
  }

  /** Proposes the settings, and ends. */
  async settle(sentence, settings) {
    await this.propose(sentence, settings);
    this.conclude(t('It is saved.'));
  }

  close() {
    this.pattern.close();
  }
}
