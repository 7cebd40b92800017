// One question at a time, each with its pattern on the strip. A guide is a function that awaits the answers. To step
// back, it runs again with all answers but the last, so it must change nothing before it proposes its settings.

import { button, form, iconButton } from '../controls.js';
import { h, nodesOf } from '../dom.js';
import { asJson, ask } from '../server.js';
import { t } from '../texts.js';
import { Pattern } from './pattern.js';

const RESTART_MILLIS = 15000;

/** @typedef {Record<string, string | number>} Settings */

export class Dialogue {
  #body = h('div.stack');
  #back = iconButton('back', t('page.dialogue.one-step-back'), () => this.#replay(this.#answers.slice(0, -1)));
  /** @type {string[]} */
  #answers = [];
  #step = 0;
  /** @type {Map<string, Pattern>} */
  #patterns = new Map();
  #guide;
  #leave;

  /**
   * @param {Guide} guide
   * @param {import('../remote.js').Remote} remote
   * @param {RunningStrip} strip
   * @param {Data} data
   * @param {() => void} leave
   */
  constructor(guide, remote, strip, data, leave) {
    this.#guide = guide;
    this.#leave = leave;
    this.remote = remote;
    this.strip = strip;
    this.data = data;
    this.pattern = this.patternOn(strip.id);
    this.element = h(
      'section.card.dialogue',
      h('header.row', this.#back, h('h3', guide.title), iconButton('close', t('page.toast.close'), leave)),
      this.#body,
    );
  }

  /** @type {(strip: RunningStrip, data: Data) => void} */
  follow(strip, data) {
    Object.assign(this, { strip, data });
  }

  /** @param {string} strip */
  patternOn(strip) {
    const pattern = this.#patterns.get(strip) ?? new Pattern(strip, this.remote);
    this.#patterns.set(strip, pattern);
    return pattern;
  }

  #endPatterns() {
    this.#patterns.forEach((pattern) => pattern.show());
  }

  restart() {
    this.#replay([]);
  }

  /** @param {string[]} answers */
  async #replay(answers) {
    [this.#answers, this.#step] = [answers, 0];
    this.#endPatterns();
    if (this.strip.status !== 'ONLINE' && !this.#guide.showsNothing) {
      this.conclude(t('page.dialogue.strip-not-online'), h('p.fault', this.strip.messages.join(' ')));
      return;
    }
    try {
      await this.#guide.run(this);
    } catch (refusal) {
      this.conclude(t('page.dialogue.cannot-done-yet'), h('p.fault', refusal.message));
    }
  }

  /** @type {(sentence: string, ...more: Child[]) => void} */
  say(sentence, ...more) {
    const heading = h('p.question', { tabIndex: -1 }, sentence);
    this.#back.disabled = !this.#answers.length;
    this.#body.replaceChildren(heading, ...nodesOf(more));
    heading.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: 'nearest' });
  }

  /**
   * While the server is asked, there is no way back.
   * @param {string} sentence
   */
  #wait(sentence) {
    this.say(sentence);
    this.#back.disabled = true;
  }

  /**
   * A question with controls of its own, which give the answer.
   * @type {(question: string, controls: (give: (answer: string) => void) => Child) => Promise<string>}
   */
  async question(question, controls) {
    if (this.#step === this.#answers.length) {
      const answer = await new Promise((give) => this.say(question, controls(give)));
      this.#answers.push(answer);
    }
    return this.#answers[this.#step++];
  }

  /**
   * Each answer is [value, label], with a colour for a dot if it has one. Resolves to the value.
   * @type {(question: string, answers: string[][], ...more: Child[]) => Promise<string>}
   */
  choose(question, answers, ...more) {
    return this.question(question, (give) => {
      const buttons = answers.map(([value, label, color]) => {
        const dot = color ? h('i.dot') : null;
        dot?.style.setProperty('background', color);
        return Object.assign(
          button([dot, label], () => give(value)),
          { value },
        );
      });
      return [more, h('div.answers', buttons)];
    });
  }

  /**
   * Ends with words alone.
   * @type {(sentence: string, ...more: Child[]) => void}
   */
  conclude(sentence, ...more) {
    this.#endPatterns();
    this.say(sentence, more, h('div.row', button(t('page.dialogue.done'), this.#leave, '.primary')));
  }

  /**
   * The same once something is saved, which a step back would not undo.
   * @type {Dialogue['conclude']}
   */
  finish(sentence, ...more) {
    this.#answers = [];
    this.conclude(sentence, ...more);
  }

  /**
   * What saves the settings, or else where to enter them by hand.
   * @type {(settings: Settings, light: string) => Promise<string | (() => Promise<string>)>}
   */
  async #wayToSave(settings, light) {
    if (!this.data.openhab) {
      const save = () => this.remote.post('settings', { light, settings, save: true });
      return this.data.saves ? save : t('page.dialogue.put-light-entry');
    }
    const address = `/rest/things/${encodeURIComponent(light)}`;
    const thing = async () => (await ask(address)).json();
    // openHAB refuses a configuration that lacks the required parameters.
    const save = async () =>
      ask(`${address}/config`, asJson({ ...(await thing()).configuration, ...settings }, 'PUT')).then(() => '');
    return (await thing()).editable ? save : t('page.dialogue.thing-comes-from');
  }

  /**
   * Has the server check the settings, and offers to save them. Resolves once they are saved, and otherwise never.
   * @type {(sentence: string, settings: Settings, light?: string) => Promise<string>}
   */
  async propose(sentence, settings, light = this.strip.id) {
    this.#endPatterns();
    this.#wait(t('page.dialogue.checking'));
    const canCheck = this.data.openhab || this.data.saves;
    const refusal =
      canCheck &&
      (await this.remote.post('settings', { light, settings }).then(
        () => null,
        (fault) => fault,
      ));
    const way = refusal ? '' : await this.#wayToSave(settings, light);
    const values = h(
      'pre',
      Object.entries(settings)
        .map(([name, value]) => `${name}: ${value}`)
        .join('\n'),
    );
    return new Promise((resolve) => {
      if (refusal) {
        this.conclude(sentence, h('p.hint', t('page.dialogue.strip-would-not')), h('p.fault', refusal.message));
      } else if (typeof way === 'string') {
        this.conclude(sentence, h('p.hint', way), values);
      } else {
        this.say(
          sentence,
          values,
          form('save', () => way().then(resolve), h('div.row', h('button.primary', t('page.playlist.save')))),
        );
      }
    });
  }

  /**
   * Proposes the settings, for the strip or for its segment `light`, and ends.
   * @type {(sentence: string, settings: Settings, light?: string) => Promise<void>}
   */
  async settle(sentence, settings, light) {
    const note = await this.propose(sentence, settings, light);
    this.finish(t('page.dialogue.saved'), note && h('p.hint', note));
  }

  /**
   * Starts over once the strip runs with what was saved.
   * @param {(strip: RunningStrip) => boolean} hasTaken
   */
  async restartWhen(hasTaken) {
    const deadline = performance.now() + RESTART_MILLIS;
    this.#wait(t('page.dialogue.strip-starting-again'));
    while (this.element.isConnected && performance.now() < deadline) {
      if (this.strip.status === 'ONLINE' && hasTaken(this.strip)) {
        return this.restart();
      }
      await new Promise((resume) => setTimeout(resume, 200));
    }
    this.finish(t('page.dialogue.strip-not-started'), h('p.fault', this.strip.messages.join(' ')));
  }

  close() {
    this.#patterns.forEach((pattern) => pattern.close());
  }
}
