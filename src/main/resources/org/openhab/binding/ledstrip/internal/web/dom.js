// Builds elements. A string always becomes text, never markup.

/**
 * @param selector such as `button#save.primary`
 * @param properties may be left out; names with a hyphen are attributes
 */
export function h(selector, properties = {}, ...children) {
  const [tag, ...marks] = selector.split(/(?=[.#])/);
  const element = document.createElement(tag);
  marks.forEach((mark) => (mark[0] === '#' ? (element.id = mark.slice(1)) : element.classList.add(mark.slice(1))));
  if (properties.constructor !== Object) {
    children.unshift(properties);
  } else {
    for (const [name, value] of Object.entries(properties)) {
      if (name.includes('-') || name === 'role' || name === 'list') {
        element.setAttribute(name, value);
      } else {
        element[name] = value;
      }
    }
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export function svg(name, attributes, ...children) {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => shape.setAttribute(key, value));
  shape.append(...children);
  return shape;
}

export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) {
    element.setAttribute(name, value);
  }
}

/** A function that passes its arguments on to `redraw` only when they differ from the last ones. */
export function whenChanged(redraw) {
  let shown;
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

/** Tells the listener whenever the element comes into sight or leaves it, until the result is called. */
export function watchSight(element, listener) {
  onScreen.set(element, listener);
  sight.observe(element);
  return () => sight.unobserve(element);
}
