// Zoom for figures, and a trace's values under the pointer or the arrow keys.
'use strict';

const MOST_ZOOM = 24;
const STEP = 1.6;

/** A pointer event's place in the figure's own coordinates. */
function pointIn(svg, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
}

function addZoom(figure, svg) {
  const view = svg.viewBox.baseVal;
  const {width, height} = view;
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

  function pan(dx, dy) {
    view.x = clamp(view.x + dx, 0, width - view.width);
    view.y = clamp(view.y + dy, 0, height - view.height);
  }

  function zoom(factor, about = {x: view.x + view.width / 2, y: view.y + view.height / 2}) {
    const zoomed = clamp(width / view.width * factor, 1, MOST_ZOOM);
    const shrink = width / zoomed / view.width;
    view.width = width / zoomed;
    view.height = height / zoomed;
    pan((about.x - view.x) * (1 - shrink), (about.y - view.y) * (1 - shrink));
    figure.classList.toggle('zoomed', zoomed > 1.001);
  }

  const tools = document.createElement('div');
  tools.className = 'zoom-tools';
  for (const [text, label, action] of [
    ['+', 'Zoom in', () => zoom(STEP)],
    ['−', 'Zoom out', () => zoom(1 / STEP)],
    ['Fit', 'Show the whole figure', () => zoom(0)],
    ['Full screen', 'Full screen', () => (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen())],
  ]) {
    const button = Object.assign(document.createElement('button'), {type: 'button', className: 'small', textContent: text, title: label});
    button.setAttribute('aria-label', label);
    button.addEventListener('click', action);
    tools.append(button);
  }
  figure.prepend(tools);

  svg.addEventListener('dblclick', (event) => zoom(event.shiftKey ? 1 / STEP : STEP, pointIn(svg, event)));
  svg.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !document.fullscreenElement) return; // The plain wheel scrolls the page.
    event.preventDefault();
    zoom(Math.exp(-clamp(event.deltaY, -100, 100) / 300), pointIn(svg, event));
  }, {passive: false});

  let held = null;
  svg.addEventListener('pointerdown', (event) => (held = pointIn(svg, event)));
  svg.addEventListener('pointermove', (event) => {
    if (held === null || event.buttons !== 1) return;
    const now = pointIn(svg, event);
    pan(held.x - now.x, held.y - now.y);
  });
  svg.addEventListener('pointerleave', () => (held = null));
  tools.addEventListener('keydown', (event) => {
    const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
    if (!way || !figure.classList.contains('zoomed')) return;
    event.preventDefault();
    pan(way[0] * view.width / 10, way[1] * view.height / 10);
  });
}

/** A lane carries its trace in data-probe; the class Probe describes the fields. */
function addReadout(figure, svg) {
  const lanes = [...svg.querySelectorAll('[data-probe]')].map((area) => ({area, ...JSON.parse(area.dataset.probe)})).filter((lane) => lane.positions.length > 0);
  if (lanes.length === 0) return;
  const readout = Object.assign(document.createElement('output'), {className: 'readout', hidden: true});
  const mark = document.createElementNS(svg.namespaceURI, 'circle');
  mark.setAttribute('class', 'probe-mark');
  figure.append(readout);
  svg.append(mark);
  let laneIndex = 0;
  let pointIndex = lanes[0].positions.length >> 1;

  function show() {
    const lane = lanes[laneIndex];
    pointIndex = Math.min(Math.max(pointIndex, 0), lane.positions.length - 1);
    const [position, deviation] = [lane.positions[pointIndex], lane.deviations[pointIndex]];
    const box = lane.area.getBBox();
    const x = Math.min(Math.max(lane.across[0] + lane.across[1] * deviation, box.x), box.x + box.width);
    const y = lane.along[0] + lane.along[1] * position;
    const screen = svg.getScreenCTM();
    Object.entries({cx: x, cy: y, r: 4 / screen.a, 'stroke-width': 1 / screen.a}).forEach(([name, value]) => mark.setAttribute(name, value));

    const length = (value) => `${value.toFixed(lane.positionUnit === 'in' ? 4 : 3)} ${lane.positionUnit}`;
    const diameter = lane.baseDiameter ? `\ndiameter ${length(Math.hypot(lane.baseDiameter, 2 * position))}` : '';
    const value = document.createElement('strong');
    value.textContent = `${deviation < 0 ? '−' : '+'}${Math.abs(deviation).toFixed(2)} ${lane.deviationUnit}`;
    readout.replaceChildren(`${lane.label}\n`, value, ` from its mean\n${lane.positionName} ${length(position)}${diameter}`);
    readout.hidden = false;
    const at = new DOMPoint(x, y).matrixTransform(screen);
    const frame = figure.getBoundingClientRect();
    const leftward = at.x > frame.left + frame.width / 2;
    readout.style.left = `${at.x - frame.left + (leftward ? -16 - readout.offsetWidth : 16)}px`;
    readout.style.top = `${at.y - frame.top + 12}px`;
  }

  function hide() {
    readout.hidden = true;
    mark.setAttribute('r', 0);
  }

  lanes.forEach((lane, index) => {
    const follow = (event) => {
      const position = (pointIn(svg, event).y - lane.along[0]) / lane.along[1];
      const distances = lane.positions.map((each) => Math.abs(each - position));
      laneIndex = index;
      pointIndex = distances.reduce((nearest, distance, i) => (distance < distances[nearest] ? i : nearest), 0);
      show();
    };
    lane.area.addEventListener('pointermove', follow);
    lane.area.addEventListener('pointerdown', follow);
    lane.area.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || hide());
  });

  svg.tabIndex = 0;
  svg.addEventListener('blur', hide);
  svg.addEventListener('keydown', (event) => {
    const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1], PageUp: [0, 20], PageDown: [0, -20]}[event.key];
    if (!way) return;
    event.preventDefault();
    laneIndex = (laneIndex + way[0] + lanes.length) % lanes.length;
    pointIndex -= way[1] * Math.sign(lanes[laneIndex].along[1]);
    show();
  });
}

document.querySelectorAll('.zoomable').forEach((figure) => {
  const svg = figure.querySelector('svg');
  addZoom(figure, svg);
  addReadout(figure, svg);
});

// The first result, a pair's second file or a new revision may change all that an inspection's page shows.
document.addEventListener('live:replaced', ({target}) => {
  if (target.id === 'latest-evaluation') location.reload();
});
