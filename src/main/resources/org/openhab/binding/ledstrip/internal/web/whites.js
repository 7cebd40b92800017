// What a light without colours can show, so that the page offers no more.

/**
 * The warmest and the coolest white of a light that has only whites; null if any of its strips has colours.
 * @type {(light: Light, data: Data) => number[] | null}
 */
export function onlyWhitesOf({ strip }, { strips }) {
  const parts = strip.parts?.map(({ id }) => strips.find((one) => one.id === id)) ?? [strip];
  const kelvins = parts.flatMap((part) => part?.onlyWhites ?? [NaN]);
  return kelvins.length && !kelvins.includes(NaN) ? [Math.min(...kelvins), Math.max(...kelvins)] : null;
}
