// Two sliders light a range on the strip, which then becomes a segment.

import { field, form, nameInput, Slider } from '../controls.js';
import { h, setText } from '../dom.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';
import { GREEN, RED, WHITE } from './pattern.js';

/** @param {import('./dialogue.js').Dialogue} dialogue */
function run(dialogue) {
  const { id, leds } = dialogue.strip;
  const { openhab, saves } = dialogue.data;
  const ends = [Math.floor(leds / 4), Math.floor((3 * leds) / 4)];
  const names = [t('page.segment.first-led'), t('page.segment.last-led')];
  const sliders = names.map(
    (label, end) => new Slider({ name: `range-${end}`, label, max: leds - 1 }, (led) => slide(end, led)),
  );
  const numbers = ends.map((value, end) =>
    h('input', {
      type: 'number',
      name: `number-${end}`,
      min: 0,
      max: leds - 1,
      value,
      required: true,
      oninput: follow,
    }),
  );
  const summary = h('p.hint.summary', { role: 'status' });

  /** @type {(end: number, led: number) => void} */
  function slide(end, led) {
    numbers[end].valueAsNumber = led;
    follow();
  }

  /** The fields are the one truth. While one is wrong, there is no range. */
  function follow() {
    const [first, last] = numbers.map((number) => number.valueAsNumber);
    const isRange = numbers.every(({ validity }) => validity.valid);
    const count = ledCount(Math.abs(last - first) + 1);
    sliders.forEach((slider, end) => slider.show(numbers[end].validity.valid ? numbers[end].valueAsNumber : NaN));
    summary.classList.toggle('fault', !isRange);
    if (isRange) {
      setText(summary, `${first}-${last} · ${last < first ? t('page.segment.running-backwards', count) : count}`);
      dialogue.pattern.show([first, last, WHITE], [last, last, RED], [first, first, GREEN]);
    } else {
      setText(summary, t('page.segment.first-led-last', leds - 1));
      dialogue.pattern.show();
    }
  }

  /** @param {Record<string, string>} given */
  async function offer({ label }) {
    const note = await dialogue.remote.post('segment', {
      light: id,
      label,
      range: numbers.map((number) => number.valueAsNumber).join('-'),
    });
    if (openhab) {
      dialogue.finish(
        t('page.segment.inbox-add-make', label),
        h('a', { href: '/settings/things/inbox', target: '_top' }, t('page.segment.open-inbox')),
      );
    } else {
      dialogue.finish(t('page.dialogue.saved'), h('p.hint', note));
    }
  }

  dialogue.say(
    t('page.segment.move-sliders-until'),
    sliders.map(({ element }) => element),
    form(
      'segment',
      offer,
      h('div.row', field(names[0], numbers[0]), field(names[1], numbers[1])),
      summary,
      openhab || saves
        ? h(
            'div.row',
            field(t('page.formula.name'), nameInput(t('page.segment.shelf'), 'label')),
            h('button.primary', openhab ? t('page.segment.offer-inbox') : t('page.playlist.save')),
          )
        : h('p.hint', t('page.segment.add-segment-range')),
    ),
  );
  follow();
}

/** @type {Guide} */
export default {
  id: 'segment',
  title: t('page.segment.new-segment'),
  about: () => t('page.segment.make-part-strip'),
  run,
};
