// Where the LEDs of a panel or a mapped shape are. Each shape is fetched once.

import { PADDING } from './rows.js';
import { ask, route } from './server.js';

const WIDEST_PITCH = 20;

/** @type {Map<string, {key: number, shape: Shape | null}>} */
const known = new Map();

/**
 * Null for a plain strip, and until it has arrived. Each of `places` is an LED's [x, y], or null if it has none.
 * @param {Strip} strip
 */
export function shapeOf({ id, shape: key }) {
  if (key !== undefined && known.get(id)?.key !== key) {
    /** @type {{key: number, shape: Shape | null}} */
    const entry = { key, shape: null };
    known.set(id, entry);
    ask(route('shape', { light: id }))
      .then((response) => response.json())
      .then((shape) => (entry.shape = shape))
      .catch(() => known.delete(id));
  }
  return (key !== undefined && known.get(id)?.shape) || null;
}

/**
 * The same kind of layout as for rows, with the shape as large as fits.
 * @type {(shape: Shape, width: number, mostHeight: number) => StageLayout}
 */
export function asShape({ width: columns, height: rows, places }, width, mostHeight) {
  const pitch = Math.min(WIDEST_PITCH, (width - 2 * PADDING) / columns, (mostHeight - PADDING) / rows);
  const [left, top] = [(width - columns * pitch) / 2, PADDING / 2];
  /** @param {number} led */
  const centerOf = (led) => places[led]?.map((steps, axis) => [left, top][axis] + (steps + 0.5) * pitch);
  return {
    isShape: true,
    pitch,
    thickness: pitch,
    lanes: [],
    tops: [],
    left,
    columns,
    centerOf,
    height: Math.ceil(rows * pitch + PADDING),
  };
}
