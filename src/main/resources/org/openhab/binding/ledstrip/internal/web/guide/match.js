// Shows one white on two lights, and changes one of them until they agree.

import { button, Slider } from '../controls.js';
import { h } from '../dom.js';
import { t } from '../texts.js';

const OTHER_LAMP = '/';

/** @typedef {{id: string, label: string, strip: string, range: string, match: string}} Part */

/**
 * A strip and its segments.
 * @param {StripJson} strip
 * @returns {Part[]}
 */
function partsOf({ id, label, leds = 1, segments = [], match = '0,0,100' }) {
  const whole = { id, label, strip: id, range: `0-${leds - 1}`, match };
  return [whole, ...segments.filter(({ range }) => range).map((segment) => ({ ...whole, ...segment }))];
}

/** @type {(dialogue: import('./dialogue.js').Dialogue, parts: Part[], kelvin: string) => void} */
function showWhite(dialogue, parts, kelvin) {
  for (const strip of new Set(parts.map((part) => part.strip))) {
    const runs = parts.filter((part) => part.strip === strip).flatMap(({ range }) => range.split(','));
    const ends = runs.map((run) => run.split('-').map(Number));
    /** @type {[number, number, string][]} */
    const lit = ends.map(([first, last = first]) => [first, last, `${kelvin} K 50%`]);
    dialogue.patternOn(strip).show(...lit);
  }
}

/** @type {(values: number[], hasColors: boolean, isTunable: boolean, changed: () => void) => HTMLElement[]} */
function slidersFor(values, hasColors, isTunable, changed) {
  const options = [
    isTunable && { name: 'warmer', label: t('page.match.cooler-warmer'), min: -100, max: 100 },
    hasColors && { name: 'pinker', label: t('page.match.greener-pinker'), min: -50, max: 50 },
    { name: 'level', label: t('page.light-panel.brightness'), min: 10, max: 100 },
  ];
  return options.flatMap((option, index) => {
    if (!option) {
      return [];
    }
    const slider = new Slider(option, (value) => {
      values[index] = value;
      changed();
    });
    slider.show(values[index]);
    return [slider.element];
  });
}

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { strip, data } = dialogue;
  /** @type {(parts: Part[]) => string[][]} */
  const answers = (parts) => parts.map(({ id, label }) => [id, label]);
  const own = partsOf(strip);
  const chosen = own.length > 1 && (await dialogue.choose(t('page.match.light-shall-change'), answers(own)));
  const light = own.find(({ id }) => id === chosen) ?? own[0];
  const others = data.strips
    .filter(({ status }) => status === 'ONLINE')
    .flatMap(partsOf)
    .filter(({ id }) => id !== light.id);
  const model = await dialogue.choose(t('page.match.light-shall-look', light.label), [
    ...answers(others),
    [OTHER_LAMP, t('page.match.another-lamp')],
  ]);
  const kelvin = await dialogue.choose(t('page.match.white-do-you'), [
    ['2700', t('page.match.warm')],
    ['4000', t('page.match.neutral')],
    ['6500', t('page.match.daylight')],
  ]);
  const match = await dialogue.question(t('page.match.move-sliders-until'), (give) => {
    const values = light.match.split(',').map(Number);
    const tryOut = () => dialogue.pattern.tryMatch(light.id, values.join());
    showWhite(dialogue, [light, ...others.filter(({ id }) => id === model)], kelvin);
    return [
      slidersFor(values, !strip.onlyWhites, new Set(strip.onlyWhites).size !== 1, tryOut),
      h('p.hint', t('page.match.if-darker-one', light.label)),
      h(
        'div.row',
        button(t('page.match.they-agree'), () => give(values.join()), '.primary'),
      ),
    ];
  });
  return dialogue.settle(t('page.match.makes-match', light.label), { match }, light.id);
}

/** @type {Guide} */
export default {
  id: 'match',
  title: t('page.match.match-another-light'),
  about: () => t('page.match.two-whites-differ'),
  run,
};
