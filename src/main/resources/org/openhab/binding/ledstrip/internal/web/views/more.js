// A tab of cards, for what is used now and then.

import { t } from '../texts.js';

/** @type {View} */
export default { id: 'more', label: t('page.more.more'), icon: 'M12 4l9 5-9 5-9-5zM3 14.5l9 5 9-5' };
