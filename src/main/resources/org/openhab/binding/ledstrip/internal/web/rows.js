// Lays a strip out in rows, with a bracket under each part of each segment.

import { runsOf } from './lights.js';

export const PADDING = 22;
export const LANE_HEIGHT = 22;
/** Below this pitch a row is a band of colour, as single LEDs could not be told apart. */
export const SMALLEST_DOT_PITCH = 5;

const WIDEST_PITCH = 30;
const MOST_LANES = 4;
const MOST_PARTS = 1000;
const PITCHES = [11, 9, 7, 5, 3, 2, 1, 0.5, 0.25, 0.1];

/**
 * Every run of neighbours in the segments' ranges, the longest first.
 * @param {SegmentJson[]} segments
 */
function partsOf(segments) {
  return segments
    .flatMap(({ id, label, range }) => runsOf(range).map((run) => ({ id, label, ...run })))
    .sort((one, other) => other.high - other.low - (one.high - one.low))
    .slice(0, MOST_PARTS);
}

/**
 * Cuts parts at the ends of rows, and stacks those that overlap in lanes.
 * @param {ReturnType<typeof partsOf>} parts
 * @param {number} columns
 * @param {number} rows
 */
function bracketsByRow(parts, columns, rows) {
  /** @type {Bracket[][][]} */
  const lanes = Array.from({ length: rows }, () => []);
  for (const { id, label, first, last, low, high } of parts) {
    for (let row = Math.floor(low / columns); row * columns <= high && row < rows; row++) {
      const start = row * columns;
      const [from, to] = [Math.max(low - start, 0), Math.min(high - start, columns - 1)];
      let lane = lanes[row].find((taken) => taken.every((other) => other.to < from || other.from > to));
      if (!lane && lanes[row].length < MOST_LANES) {
        lanes[row].push((lane = []));
      }
      lane?.push({ id, label, from, to, backwards: last < first, opens: low >= start, closes: high < start + columns });
    }
  }
  return lanes;
}

/**
 * Even rows of LEDs, none narrower than the pitch.
 * @param {number} leds
 * @param {ReturnType<typeof partsOf>} parts
 * @param {number} width
 * @param {number} leastPitch
 */
function layOut(leds, parts, width, leastPitch) {
  const rows = Math.ceil(leds / Math.max(1, Math.floor(width / leastPitch)));
  const columns = Math.ceil(leds / rows);
  const pitch = Math.min(WIDEST_PITCH, width / columns);
  const thickness = pitch < SMALLEST_DOT_PITCH ? Math.max(4, Math.min(12, Math.floor(80 / rows))) : pitch;
  const lanes = bracketsByRow(parts, columns, Math.ceil(leds / columns));
  const gap = Math.max(2, thickness * 0.6);
  let bottom = PADDING;
  const tops = lanes.map((rowLanes) => {
    const top = bottom;
    bottom += thickness + gap + rowLanes.length * LANE_HEIGHT;
    return top;
  });
  const left = PADDING + (width - columns * pitch) / 2;
  /** @param {number} led */
  const centerOf = (led) => [left + ((led % columns) + 0.5) * pitch, tops[Math.floor(led / columns)] + thickness / 2];
  return { columns, pitch, thickness, lanes, tops, left, centerOf, height: Math.ceil(bottom - gap + PADDING) };
}

/**
 * The largest LEDs that fit. Where brackets would leave them no room, only the open segment keeps its own.
 * @type {(leds: number, segments: SegmentJson[], open: string, width: number, mostHeight: number) => StageLayout}
 */
export function inRows(leds, segments, open, width, mostHeight) {
  const dots = PITCHES.filter((pitch) => pitch >= SMALLEST_DOT_PITCH);
  const own = segments.filter(({ id }) => id === open);
  /** @type {[SegmentJson[], number[]][]} */
  const choices = [
    [segments, dots],
    [own, dots],
    [segments, PITCHES],
    [own, PITCHES],
  ];

  for (const [named, pitches] of choices) {
    for (const pitch of pitches) {
      const layout = layOut(leds, partsOf(named), width - 2 * PADDING, pitch);
      if (layout.height <= mostHeight) {
        return layout;
      }
    }
  }
  const bare = PITCHES.map((pitch) => layOut(leds, [], width - 2 * PADDING, pitch));
  return bare.find(({ height }) => height <= mostHeight) ?? bare[bare.length - 1];
}
