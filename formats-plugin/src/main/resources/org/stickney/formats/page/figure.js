// What all plots share: the frame with its legend and buttons, axes, series and tips.
// Names and notes reach the page only as text nodes or as canvas text.
'use strict';

const PALETTE = ['#1f66b3', '#e4572e', '#1e9e6a', '#8e5bb5', '#d99a00', '#17a2b8', '#c2407e', '#6b7f1f', '#8a5a3c'];
const INK = '#1c2733';
const SOFT = '#5b6877';
const GREY = '#98a4b3';
const colours = new Map();

function colourOf({name, style}) {
  if (style === 'GUIDE' || style === 'SHAPE') return GREY;
  if (style === 'LABELS' && !name) return INK;
  if (!colours.has(name)) colours.set(name, PALETTE[colours.size % PALETTE.length]);
  return colours.get(name);
}

function decode(base64, Numbers = Float64Array) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Numbers(bytes.buffer);
}

/** The series with `points`, each [x, y, z], or three NaN where it cannot be drawn. */
function decodeSeries(series, xAxis, yAxis) {
  const fits = (value, axis) => Number.isFinite(value) && (axis?.scale !== 'LOGARITHMIC' || value > 0);
  return series.map(one => {
    const y = decode(one.y);
    const z = decode(one.z ?? '');
    const points = Array.from(decode(one.x), (x, i) =>
      fits(x, xAxis) && fits(y[i], yAxis) && fits(z[i] ?? 0) ? [x, y[i], z[i] ?? 0] : [NaN, NaN, NaN]);
    return {name: one.name, style: one.style, notes: one.notes, colour: colourOf(one), points};
  });
}

/** The least and greatest finite value, or 0 and 1 if there is none. */
function extent(values) {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (Number.isFinite(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return least <= most ? [least, most] : [0, 1];
}

function coordinates(series, index) {
  return series.flatMap(one => one.points.map(point => point[index]));
}

function number(value, digits = 7) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

function reading(axis, value) {
  const text = axis.scale === 'DATE' ? new Date(Math.round(value / 1000) * 1000).toISOString().slice(0, -5) : number(value);
  return axis.label ? `${axis.label}: ${text}` : text;
}

function element(parent, tag, className, text) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  if (text) made.textContent = text;
  parent?.append(made);
  return made;
}

function tip(lines) {
  return element(null, 'div', 'tip', lines.filter(Boolean).join('\n'));
}

const DATE_TICKS = {year: '{yyyy}', month: '{yyyy}-{MM}', day: '{yyyy}-{MM}-{dd}', hour: '{HH}:{mm}', minute: '{HH}:{mm}'};

/** An ECharts axis. With a range it spans just that, and its ends, which are not round, have no labels. */
function axisOption(axis, vertical, range) {
  const date = axis.scale === 'DATE';
  return {
    type: date ? 'time' : axis.scale === 'LOGARITHMIC' ? 'log' : 'value',
    scale: true,
    min: range?.[0],
    max: range?.[1],
    splitNumber: vertical ? 4 : 5,
    name: axis.label,
    nameLocation: 'middle',
    nameGap: vertical ? 60 : 26,
    nameTextStyle: {color: INK},
    axisLine: {show: true, onZero: false, lineStyle: {color: GREY}},
    axisTick: {show: false},
    splitLine: {show: true, lineStyle: {color: '#edf0f4'}},
    axisLabel: {
      color: SOFT,
      fontSize: 11,
      hideOverlap: true,
      showMinLabel: range || date ? false : null,
      showMaxLabel: range || date ? false : null,
      formatter: date ? DATE_TICKS : value => number(value, 10),
    },
  };
}

function drawsPoints(series) {
  return ['POINTS', 'LINE_AND_POINTS', 'LABELS'].includes(series.style);
}

/** An ECharts series, of the points as `place` puts them on the axes of a plot that is `width` pixels wide. */
function seriesOption(series, width, place = point => [point[0], point[1]]) {
  const {style, colour, notes} = series;
  const data = series.points.map(place);
  if (style === 'SHAPE') {
    const renderItem = (_, api) => ({
      type: 'polygon',
      shape: {points: data.filter(point => !Number.isNaN(point[0])).map(point => api.coord(point))},
      style: {fill: '#d5dce5', stroke: GREY},
    });
    return {type: 'custom', renderItem, data: data.slice(0, 1), clip: true, silent: true, z: 1};
  }
  if (style === 'POINTS' || style === 'LABELS') {
    return {
      type: 'scatter',
      data,
      z: style === 'LABELS' ? 5 : 6,
      symbolSize: data.length > 200 ? 4 : style === 'LABELS' ? 7 : 10,
      itemStyle: {color: colour, opacity: 1, borderColor: '#fff', borderWidth: data.length > 200 ? 0 : 1},
      label: {
        show: style === 'LABELS',
        position: 'right',
        color: INK,
        fontSize: 11,
        lineHeight: 14,
        textBorderColor: '#fff',
        textBorderWidth: 3,
        formatter: ({dataIndex}) => notes[dataIndex] ?? '',
      },
      labelLayout: ({rect, labelRect}) =>
        ({hideOverlap: true, ...(labelRect.x + labelRect.width > width && {x: rect.x - 5, align: 'right'})}),
    };
  }
  // A curve of many turns would be a blot at full width.
  const [bold, plain] = data.length > 6000 ? [0.6, 0.6] : data.length > 2000 ? [1.2, 1] : [3.5, 1.7];
  return {
    type: 'line',
    data,
    z: style === 'GUIDE' ? 2 : style === 'BOLD_LINE' ? 4 : 3,
    symbol: style === 'LINE_AND_POINTS' ? 'circle' : 'none',
    symbolSize: 6,
    itemStyle: {color: colour},
    lineStyle: {width: style === 'GUIDE' ? 1 : style === 'BOLD_LINE' ? bold : plain, join: 'round'},
    emphasis: {disabled: true},
  };
}

/** Tips for single points. `describe(series, point)` gives the lines under the name and the note. */
function pointTips(series, describe) {
  return {
    trigger: 'item',
    confine: true,
    formatter: ({seriesIndex, dataIndex}) => {
      const one = series[seriesIndex];
      return tip([one.name, one.notes[dataIndex], ...describe(one, one.points[dataIndex])]);
    },
  };
}

function zoomOption(axes, more) {
  return {type: 'inside', filterMode: 'none', ...axes, ...more};
}

/** The frame of a plot. Whoever makes one sets `option`, a function that gives the ECharts option, and draws. */
class Figure {
  constructor(node, title, height, entries) {
    this.node = node;
    this.bar = element(node, 'div', 'bar');
    element(this.bar, 'figcaption', '', title);
    this.hidden = new Set();
    this.addLegend(element(node, 'div', 'legend'), entries);
    this.canvas = element(node, 'div');
    this.canvas.style.height = `${height}px`;
    this.canvas.setAttribute('role', 'img');
    this.canvas.setAttribute('aria-label', title);
    // The wheel alone scrolls the page; with Ctrl, or as a pinch, it zooms.
    for (const type of ['wheel', 'mousewheel']) {
      this.canvas.addEventListener(type, event => event.ctrlKey || event.stopPropagation(), {capture: true});
    }
    this.chart = echarts.init(this.canvas);
    new ResizeObserver(() => {
      if (this.canvas.clientWidth !== this.chart.getWidth()) {
        this.chart.resize();
        this.draw();
      }
    }).observe(this.canvas);
  }

  addLegend(legend, entries) {
    const seen = new Set(['']);
    for (const {name, style, colour} of entries) {
      if (seen.has(name)) continue;
      seen.add(name);
      const button = element(legend, 'button');
      element(button, 'i', style).style.background = colour;
      button.append(name);
      button.onclick = () => {
        if (!this.hidden.delete(name)) this.hidden.add(name);
        button.setAttribute('aria-pressed', !this.hidden.has(name));
        this.draw();
      };
    }
  }

  addButton(text, hint, action) {
    return Object.assign(element(this.bar, 'button', '', text), {title: hint, onclick: action});
  }

  addButtons(reset = () => {}) {
    this.addButton('+', 'Zoom in (or Ctrl and the wheel)', () => this.zoom(0.5));
    this.addButton('\u2212', 'Zoom out', () => this.zoom(2));
    this.addButton('\u2194', 'Take the whole row, or share it', () => this.node.classList.toggle('wide'));
    this.addButton('Reset', 'Show the first view', () => {
      reset();
      this.draw(true);
    });
  }

  zoom(factor) {
    const batch = this.chart.getOption().dataZoom.map(({start, end}, dataZoomIndex) => {
      const half = Math.min(50, factor * (end - start) / 2);
      const middle = Math.min(100 - half, Math.max(half, (start + end) / 2));
      return {dataZoomIndex, start: middle - half, end: middle + half};
    });
    this.chart.dispatchAction({type: 'dataZoom', batch});
  }

  /** The series' option, emptied if the reader has hidden it. */
  shown(series, place) {
    return seriesOption(this.hidden.has(series.name) ? {...series, points: []} : series, this.chart.getWidth(), place);
  }

  /** The part of a range that the first axis shows. */
  visible([first, last]) {
    const {start, end} = this.chart.getOption()?.dataZoom?.[0] ?? {start: 0, end: 100};
    return [start, end].map(share => first + (last - first) * share / 100);
  }

  draw(afresh = false) {
    if (afresh) this.chart.clear();
    const textStyle = {fontFamily: getComputedStyle(document.body).fontFamily};
    this.chart.setOption({animation: false, useUTC: true, textStyle, ...this.option()});
  }
}
