// Line drawings on a grid of 24.

import { svg } from './dom.js';

const PATHS = {
  star: 'M12 4l2.5 5.2 5.6.8-4.1 3.9 1 5.6-5-2.7-5 2.7 1-5.6L3.9 10l5.6-.8z',
  rename: 'M5 19l1-4L16 5l3 3L9 18zM14 7l3 3',
  delete: 'M5 7h14M10 7V4.5h4V7M7 7l1 13h8l1-13',
  download: 'M12 4v11m-4-4 4 4 4-4M5 19h14',
  steps: 'M5 7h14M5 12h14M5 17h8',
  back: 'M14.5 5.5 8 12l6.5 6.5',
  close: 'M7 7l10 10M17 7 7 17',
  up: 'M7 14.5l5-5 5 5',
  sun: 'M12 8.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M12 3v2m0 14v2M3 12h2m14 0h2M5.6 5.6 7 7m10 10 1.4 1.4M5.6 18.4 7 17M17 7l1.4-1.4',
};

/** @param {string} path */
export const drawing = (path) =>
  svg('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': true }, svg('path', { d: path }));

/** @param {keyof PATHS} name */
export const icon = (name) => drawing(PATHS[name]);
