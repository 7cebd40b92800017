// Line drawings on a grid of 24.

import { svg } from './dom.js';

const PATHS = {
  back: 'M14.5 5.5 8 12l6.5 6.5',
  close: 'M7 7l10 10M17 7 7 17',
  up: 'M7 14.5l5-5 5 5',
  sun: 'M12 8.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M12 3v2m0 14v2M3 12h2m14 0h2M5.6 5.6 7 7m10 10 1.4 1.4M5.6 18.4 7 17M17 7l1.4-1.4',
  color: 'M12 3.5c3.5 4 6 7 6 10.5a6 6 0 0 1-12 0c0-3.5 2.5-6.5 6-10.5M9 14.5a3 3 0 0 0 2.5 2.5',
  effects: 'M10 5l1.8 5.2L17 12l-5.2 1.8L10 19l-1.8-5.2L3 12l5.2-1.8zM18.5 3v4m-2-2h4M19 17v3m-1.5-1.5h3',
  palettes: 'M3 18a9 11 0 0 1 18 0M6.5 18a5.5 7.3 0 0 1 11 0M10 18a2 3.6 0 0 1 4 0',
  presets: 'M7 4h10v16l-5-3.5L7 20z',
  text: 'M5.5 7.5V5h13v2.5M12 5v14m-3 0h6',
  overlays: 'M12 4l9 5-9 5-9-5zM3 14.5l9 5 9-5',
  setup: 'M4 7h8m4 0h4M4 17h4m4 0h8M14 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M10 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  editor: 'M8.5 7.5 4 12l4.5 4.5M15.5 7.5 20 12l-4.5 4.5M13 6l-2 12',
  details: 'M3 16h3V8h5v8h4V8h3v8h3',
};

export const icon = (name) =>
  svg('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': true }, svg('path', { d: PATHS[name] }));
