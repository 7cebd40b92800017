// Works out the current limit from what is printed on the supply.

import { field, form } from '../controls.js';
import { h } from '../dom.js';
import { t } from '../texts.js';

/** A supply that runs at its full rating gets hot. */
const SHARE = 0.8;
/** What a Raspberry Pi 4 may take for itself. */
const PI_MILLIAMPS = 1500;
const PIN_MILLIAMPS = 300;

/** @param {import('./dialogue.js').Dialogue} dialogue */
async function run(dialogue) {
  const { volts } = dialogue.strip;
  const source = await dialogue.choose(t('page.supply.where-does-strip'), [
    ['own', t('page.supply.supply-own')],
    ['shared', t('page.supply.supply-also-feeds')],
    ['pin', t('page.supply.pi-v-pin')],
  ]);
  if (source === 'pin') {
    return dialogue.settle(t('page.supply.pin-can-spare', PIN_MILLIAMPS), { maxCurrent: PIN_MILLIAMPS });
  }
  const rated = await dialogue.question(t('page.supply.what-does-label'), (give) => {
    const amount = h('input', { type: 'number', name: 'amount', min: 0.01, step: 'any', required: true });
    const units = [
      new Option(t('page.supply.amperes'), '1000'),
      new Option(t('page.supply.ma-milliamperes'), '1'),
      new Option(t('page.supply.w-watts-v', volts), `${1000 / volts}`),
    ];
    return form(
      'supply',
      (given) => give(`${Number(given.amount) * Number(given.unit)}`),
      h(
        'div.row',
        field(t('page.supply.output'), amount),
        field(t('page.supply.unit'), h('select', { name: 'unit' }, units)),
      ),
      h('p.hint', t('page.supply.must-also-say', volts)),
      h('div.row', h('button.primary', t('page.supply.next'))),
    );
  });
  const maxCurrent = Math.round(Number(rated) * SHARE - (source === 'shared' ? (PI_MILLIAMPS * 5) / volts : 0));
  return maxCurrent < 100
    ? dialogue.conclude(t('page.supply.leaves-too-little'))
    : dialogue.settle(t('page.supply.strip-may-take', maxCurrent), { maxCurrent });
}

/** @type {Guide} */
export default {
  id: 'supply',
  title: t('page.supply.power-supply'),
  showsNothing: true,
  about: ({ maxCurrent }) =>
    maxCurrent ? t('page.supply.bright-supply-allows', maxCurrent) : t('page.supply.protect-supply-no'),
  run,
};
