// The page's words in the reader's language. The English text is the key.

const { language, phrases } = await fetch('/ledstrip/texts')
  .then((response) => response.json())
  .catch(() => ({ language: 'en', phrases: {} }));

document.documentElement.lang = language;

/**
 * Fills in {0}, {1} and so on.
 * @type {(english: string, ...values: (string | number)[]) => string}
 */
export function t(english, ...values) {
  /** @type {string} */
  const text = Object.hasOwn(phrases, english) ? phrases[english] : english;
  return text.replace(/\{(\d)\}/g, (placeholder, index) => `${values[index] ?? placeholder}`);
}
