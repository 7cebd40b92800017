// A gesture does one thing: a swipe scrolls, a sideways drag or a tap sets, and a double tap is one step.

const DRAG_PIXELS = 8;
const DOUBLE_TAP_MILLIS = 500;
const DOUBLE_TAP_PIXELS = 30;

/**
 * Tells where the user points in an element. The browser keeps a finger that moves up or down, except on the knob.
 * @param {HTMLElement} element
 * @param {(event: MouseEvent) => void} onPoint
 * @param {HTMLElement} [knob]
 * @returns {() => boolean} whether it is being dragged
 */
export function followPointer(element, onPoint, knob) {
  let start = { x: 0, y: 0 };
  let gesture = 'none';
  element.classList.add('pointed');
  element.onpointerdown = (event) => {
    start = { x: event.clientX, y: event.clientY };
    if (event.button === 0) {
      gesture = event.pointerType === 'mouse' || event.target === knob ? 'drag' : 'undecided';
      element.setPointerCapture(event.pointerId);
      if (event.pointerType === 'mouse') {
        onPoint(event);
      }
    }
  };
  element.onpointermove = (event) => {
    const [across, down] = [Math.abs(event.clientX - start.x), Math.abs(event.clientY - start.y)];
    if (gesture === 'undecided' && Math.max(across, down) > DRAG_PIXELS) {
      gesture = across > 2 * down ? 'drag' : 'none';
    }
    if (gesture === 'drag') {
      onPoint(event);
    }
  };
  element.onpointerup = () => (gesture = gesture === 'undecided' ? 'tap' : 'none');
  element.onpointercancel = () => (gesture = 'none');
  // A finger that only stops a scroll brings no click.
  element.onclick = (event) => gesture === 'tap' && onPoint(event);
  return () => gesture === 'drag';
}

/** The second tap would hit whatever the first has put under the finger. A switch stays where it is. */
export function dropSecondTaps() {
  let last = { x: 0, y: 0, timeStamp: -Infinity };
  /** @param {MouseEvent} event */
  const judge = (event) => {
    const { clientX: x, clientY: y, timeStamp, target } = event;
    const isSecond =
      timeStamp - last.timeStamp < DOUBLE_TAP_MILLIS && Math.hypot(x - last.x, y - last.y) < DOUBLE_TAP_PIXELS;
    if (event.detail > 0 && isSecond) {
      event.preventDefault();
      event.stopPropagation();
    } else if (event.detail > 0 && target instanceof Element && target.closest('button:not(.switch)')) {
      last = { x, y, timeStamp };
    }
  };
  document.addEventListener('click', judge, true);
}
