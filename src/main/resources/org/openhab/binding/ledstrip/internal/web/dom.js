// Builds elements. A string always becomes text, never markup.

/**
 * @template {string} Selector
 * @param {Selector} selector such as `button#save.primary`
 * @param {Properties<ElementOf<Selector>> | Child} [properties] may be left out; names with a hyphen are attributes
 * @param {Child[]} children
 */
export function h(selector, properties, ...children) {
  const [tag, ...marks] = selector.split(/(?=[.#])/);
  const element = document.createElement(tag);
  marks.forEach((mark) => (mark[0] === '#' ? (element.id = mark.slice(1)) : element.classList.add(mark.slice(1))));
  const hasProperties = properties?.constructor === Object;
  for (const [name, value] of hasProperties ? Object.entries(properties) : []) {
    if (name.includes('-') || name === 'role' || name === 'list') {
      element.setAttribute(name, value);
    } else {
      Object.assign(element, { [name]: value });
    }
  }
  element.append(...nodesOf(hasProperties ? children : [/** @type {Child} */ (properties), children]));
  return /** @type {ElementOf<Selector>} */ (element);
}

/** @type {(child: Child) => (Node | string)[]} */
export const nodesOf = (child) => (Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : []);

/** @type {(name: string, attributes: Record<string, string | number | boolean>, ...children: (Node | string)[]) => SVGElement} */
export function svg(name, attributes, ...children) {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => shape.setAttribute(key, String(value)));
  shape.append(...children);
  return shape;
}

/** @type {(element: Element, text: string) => void} */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** @type {(element: Element, name: string, value: string | number | boolean) => void} */
export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) {
    element.setAttribute(name, String(value));
  }
}

/**
 * A function that passes its arguments on to `redraw` only when they differ from the last ones.
 * @type {<Values extends unknown[]>(redraw: (...values: Values) => unknown) => (...values: Values) => void}
 */
export function whenChanged(redraw) {
  let shown = '';
  return (...values) => {
    const text = JSON.stringify(values);
    if (text !== shown) {
      shown = text;
      redraw(...values);
    }
  };
}

const onScreen = new WeakMap();
const sight = new IntersectionObserver((changes) =>
  changes.forEach(({ target, isIntersecting }) => onScreen.get(target)(isIntersecting)),
);

/**
 * Tells the listener whenever the element comes into sight or leaves it, until the result is called.
 * @type {(element: Element, listener: (inSight: boolean) => unknown) => () => void}
 */
export function watchSight(element, listener) {
  onScreen.set(element, listener);
  sight.observe(element);
  return () => sight.unobserve(element);
}
