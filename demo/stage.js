/** Ties a stage's slider to the width of its frame. The slider spans the stage, so its thumb marks the edge. */
export function makeResizable(stage, startWidth = Infinity) {
  const [frame, slider, output] = ['.frame', 'input', 'output'].map((part) =>
    stage.querySelector(part),
  );
  const resize = () => (frame.style.width = `${slider.value}%`);
  slider.addEventListener('input', resize);
  slider.value = Math.min(100, (startWidth / slider.offsetWidth) * 100);
  resize();
  new ResizeObserver(() => {
    output.value = `${frame.offsetWidth} px`;
    slider.setAttribute('aria-valuetext', output.value);
  }).observe(frame);
}

/** The examples link to pages that do not exist. */
export function keepClicks(root) {
  root.addEventListener('click', (event) => {
    const path = event.composedPath();
    if (path.some(({ href }) => href) && path.some(({ localName }) => localName === 'bc-trail'))
      event.preventDefault();
  });
}
