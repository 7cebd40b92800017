// What the light hears: the spectrum and the beat, and a pad to tap that lines the lights up with the speakers.

import { button, card, field, Slider, Switch } from '../controls.js';
import { h, setText } from '../dom.js';
import { asJson, ask, route } from '../server.js';
import { t } from '../texts.js';

const BANDS = 16;
const ASK_EVERY_MILLIS = 50;
const RETRY_MILLIS = 1000;
const REST_MILLIS = 300;
const TAPS = 8;
/** After this pause, tapping starts over. */
const PAUSE_MILLIS = 2500;
/** People tap a little early. A tap that is earlier than this belongs to the beat before. */
const EARLIEST_MILLIS = -80;
const LONGEST_DELAY_MILLIS = 5000;

/**
 * The delay that puts the light's beat on the taps.
 * @param {number[]} phases how far the light's beat had come at each tap
 * @param {SoundJson} sound
 */
function delayFor(phases, { tempo, delay }) {
  /** @type {(part: (angle: number) => number) => number} */
  const sum = (part) => phases.reduce((total, phase) => total + part(2 * Math.PI * phase), 0);
  const period = 60000 / tempo;
  const next = delay + (period * Math.atan2(sum(Math.sin), sum(Math.cos))) / (2 * Math.PI);
  return Math.min(LONGEST_DELAY_MILLIS, Math.round(next < EARLIEST_MILLIS ? next + period : next));
}

class SoundView {
  #light = '';
  #isOpen = true;
  /** @type {(SoundJson & {at: number}) | undefined} */
  #heard;
  /** @type {number[]} */
  #taps = [];
  #tappedAt = 0;
  #sliding = 0;
  #bars = Array.from({ length: BANDS }, () => h('i'));
  #dot = h('i.beat');
  #title = h('h3');
  #tempo = h('output.tempo');
  #problem = h('p.hint', { role: 'status' });
  #result = h('p.hint', { role: 'status' });
  #onBeat;
  #remote;
  #listen = new Switch(t('page.sound.listen'), (/** @type {boolean} */ on) => this.#post('listen', { listen: on }));
  #delay = new Slider(
    {
      name: 'delay',
      label: t('page.sound.delay'),
      min: -250,
      max: LONGEST_DELAY_MILLIS,
      step: 5,
      format: (millis) => t('page.sound.ms', millis),
    },
    (delay) => this.#slide(delay),
  );
  #pad = button(t('page.sound.tap-along-what'), () => {}, '.pad');
  #lineUp = card(t('page.sound.line-up-speakers'), this.#pad, this.#delay.element, this.#result);

  /** @param {Context} context */
  constructor({ send, remote }) {
    this.#remote = remote;
    this.#onBeat = new Switch(t('page.sound.effect-beat'), (/** @type {boolean} */ on) =>
      send('effect-beat', on ? 'ON' : 'OFF'),
    );
    // A click comes only when the finger lifts.
    this.#pad.onpointerdown = ({ timeStamp }) => this.#tap(timeStamp);
    this.#pad.onkeydown = ({ key, repeat, timeStamp }) => {
      if (!repeat && (key === ' ' || key === 'Enter')) {
        this.#tap(timeStamp);
      }
    };
    this.element = h(
      'div.stack.sound',
      h(
        'section.card',
        this.#title,
        h('div.spectrum', { role: 'img', 'aria-label': t('page.sound.spectrum') }, this.#bars),
        h('div.row', this.#dot, this.#tempo),
        this.#problem,
        h(
          'div.row',
          field(t('page.sound.effect-beat'), this.#onBeat.element),
          field(t('page.sound.listen'), this.#listen.element),
        ),
      ),
      this.#lineUp,
    );
  }

  /** @type {ViewBody['show']} */
  show(light, data) {
    const isFirst = !this.#light;
    this.#light = light.id;
    this.#onBeat.show(light.channels['effect-beat'] === 'ON');
    this.#lineUp.hidden = data.role !== 'administrator';
    if (isFirst) {
      void this.#follow();
      this.#pulse();
    }
  }

  close() {
    this.#isOpen = false;
  }

  async #follow() {
    while (this.#isOpen) {
      const wait = document.hidden ? RETRY_MILLIS : await this.#hear();
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  /** Resolves to how long to wait before the next time. */
  async #hear() {
    try {
      const askedAt = performance.now();
      const response = await ask(route('sound', { light: this.#light }));
      const at = (askedAt + performance.now()) / 2;
      /** @type {SoundJson} */
      const sound = await response.json();
      this.#heard = { ...sound, at };
      this.#draw(sound);
      return ASK_EVERY_MILLIS;
    } catch (refusal) {
      this.#heard = undefined;
      this.#bars.forEach((bar) => bar.style.setProperty('--level', '0'));
      setText(this.#problem, /** @type {Error} */ (refusal).message);
      return RETRY_MILLIS;
    }
  }

  /** @param {SoundJson} sound */
  #draw({ label, message, listen, delay, playing, tempo, bands }) {
    setText(this.#title, label);
    setText(this.#problem, message);
    const waiting = playing ? t('page.sound.no-beat-yet') : t('page.sound.silence');
    setText(this.#tempo, tempo ? t('page.sound.beats-minute', Math.round(tempo)) : waiting);
    this.#bars.forEach((bar, band) => bar.style.setProperty('--level', String(bands[band] / 100)));
    this.#listen.show(listen);
    if (!this.#sliding) {
      this.#delay.show(delay);
    }
    this.#pad.disabled = !tempo;
  }

  /**
   * How far the beat has come at a time of this page, which carries it on between the server's answers.
   * @param {number} millis
   */
  #phaseAt(millis) {
    const heard = this.#heard;
    return heard?.tempo ? (heard.beats + ((millis - heard.at) * heard.tempo) / 60000) % 1 : 1;
  }

  #pulse() {
    this.#dot.style.setProperty('--level', String((1 - this.#phaseAt(performance.now())) ** 2));
    if (this.#isOpen) {
      requestAnimationFrame(() => this.#pulse());
    }
  }

  /**
   * Each new delay is stored, so it waits until the slider rests.
   * @param {number} delay
   */
  #slide(delay) {
    clearTimeout(this.#sliding);
    this.#sliding = setTimeout(async () => {
      await this.#post('delay', { delay });
      this.#sliding = 0;
    }, REST_MILLIS);
  }

  /** @param {number} millis */
  #tap(millis) {
    if (!this.#heard?.tempo) {
      return;
    }
    this.#taps = [...(millis - this.#tappedAt < PAUSE_MILLIS ? this.#taps : []), this.#phaseAt(millis)];
    this.#tappedAt = millis;
    setText(this.#result, t('page.sound.taps', this.#taps.length, TAPS));
    if (this.#taps.length === TAPS) {
      void this.#post('delay', { delay: delayFor(this.#taps.splice(0), this.#heard) });
    }
  }

  /**
   * @param {string} name
   * @param {object} change
   */
  async #post(name, change) {
    try {
      const response = await ask(route(name), asJson({ light: this.#light, ...change }));
      setText(this.#result, (await response.json()).result);
    } catch (refusal) {
      this.#remote.complain(/** @type {Error} */ (refusal));
    }
  }
}

/** @type {View} */
export default {
  id: 'sound',
  label: t('page.sound.sound'),
  icon: 'M4 10v4M8 7v10M12 4v16M16 8v8M20 11v2',
  suits: (_light, data) => Boolean(data.sound),
  create: (context) => new SoundView(context),
};
