// The page's words in the reader's language, by the keys of page.properties.

/** @type {{ language: string, texts: Record<string, string> }} */
const { language, texts } = await fetch('/ledstrip/texts').then((response) => response.json());

document.documentElement.lang = language;

/**
 * Fills in {0}, {1} and so on.
 * @type {(key: string, ...values: (string | number)[]) => string}
 */
export function t(key, ...values) {
  return (texts[key] ?? key).replace(/\{(\d)\}/g, (placeholder, index) => `${values[index] ?? placeholder}`);
}

/**
 * With the reader's decimal mark.
 * @type {(value: number, mostDigits: number) => string}
 */
export const decimal = (value, mostDigits) =>
  value.toLocaleString(language, { maximumFractionDigits: mostDigits, useGrouping: false });
