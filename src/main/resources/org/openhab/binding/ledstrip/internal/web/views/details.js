// A strip's hardware, frame rate, current and pulses.

import { card } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { ledCount } from '../lights.js';
import { decimal, t } from '../texts.js';
import { drawWaveform } from './waveform.js';

const RATE_WINDOW_MILLIS = 1000;
const STATUS_LABELS = {
  ONLINE: t('page.details.online'),
  OFFLINE: t('page.lights.offline'),
  UNKNOWN: t('page.lights.starting'),
};
const FIGURES = {
  status: t('page.details.status'),
  rate: t('page.details.frame-rate'),
  current: t('page.details.current-estimated'),
  margin: t('page.details.timing-margin'),
};

function describeDraw({ milliamps = 0, volts = 0 }) {
  const current = milliamps < 1000 ? `${milliamps}\u00a0mA` : `${decimal(milliamps / 1000, 2)}\u00a0A`;
  return `${current} · ${decimal((milliamps * volts) / 1000, 1)}\u00a0W`;
}

class DetailsView {
  #figures = Object.fromEntries(Object.keys(FIGURES).map((name) => [name, h(`dd.${name}`, '–')]));
  #hardware = h('p.hint.hardware');
  #clock = h('p.hint');
  #waves = h('div.columns');
  #timing = card(t('page.details.waveform'), this.#clock, this.#waves, h('p.hint', t('page.details.each-band-chip')));
  #counted = { frames: 0, millis: NaN };
  #showTiming = whenChanged((/** @type {Timing | null} */ timing) => {
    this.#timing.hidden = !timing;
    if (timing) {
      const margin = Math.min(...Object.values(timing.pulses).map((pulse) => pulse.marginNanos));
      setText(this.#figures.margin, `${Math.round(margin)} ns`);
      setText(this.#clock, t('page.details.spi-mhz', decimal(timing.clockHertz / 1e6, 3)));
      drawWaveform(this.#waves, timing);
    } else {
      setText(this.#figures.margin, '–');
    }
  });
  element = h(
    'div.stack',
    card(
      '',
      h(
        'dl.figures',
        Object.entries(FIGURES).map(([name, label]) => h('div', h('dt', label), this.#figures[name])),
      ),
      this.#hardware,
    ),
    this.#timing,
  );

  /** @param {Light} light */
  show({ id, range, strip }) {
    const hardware = [ledCount(strip.leds ?? 0), strip.chip, strip.colorOrder, strip.device]
      .filter(Boolean)
      .join(' · ');
    setText(
      this.#hardware,
      `${range ? `${t('page.details.leds', range, strip.label)}\n` : ''}${hardware}\n${t('page.details.id', id)}`,
    );
    setText(this.#figures.status, STATUS_LABELS[strip.status]);
    setText(this.#figures.current, strip.status === 'ONLINE' ? describeDraw(strip) : '–');
    this.#showRate(strip);
    this.#showTiming(strip.timing?.pulses.period ? strip.timing : null);
  }

  showLost() {
    setText(this.#figures.status, t('page.light-list.unknown'));
    [this.#figures.rate, this.#figures.current].forEach((figure) => setText(figure, '–'));
  }

  /** @param {Strip} strip */
  #showRate({ status, frames, millis }) {
    if (status !== 'ONLINE' || frames === undefined || millis === undefined) {
      setText(this.#figures.rate, '–');
      return;
    }
    const elapsed = millis - this.#counted.millis;
    if (elapsed >= 0 && elapsed < RATE_WINDOW_MILLIS) {
      return;
    }
    // After a pause or a restart, the count before says nothing of the rate now.
    const comparable = elapsed > 0 && elapsed < 10 * RATE_WINDOW_MILLIS && frames >= this.#counted.frames;
    const rate = comparable ? ((frames - this.#counted.frames) * 1000) / elapsed : NaN;
    const measured = rate > 1 ? t('page.details.fps', Math.round(rate)) : t('page.details.rest');
    setText(this.#figures.rate, comparable ? measured : '…');
    this.#counted = { frames, millis };
  }
}

/** @type {View} */
export default {
  id: 'details',
  label: t('page.details.details'),
  icon: 'M3 16h3V8h5v8h4V8h3v8h3',
  isTool: true,
  needs: 'viewer',
  create: () => new DetailsView(),
};
