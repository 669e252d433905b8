// The four kinds of plot. Each takes a figure element and the data that it holds.
'use strict';

const MARGIN = {left: 78, right: 18, top: 10, bottom: 44};
const BOTH_AXES = [zoomOption({xAxisIndex: 0}), zoomOption({yAxisIndex: 0})];

/**
 * The range of a panel's curves between two abscissae. With `cut`, peaks that would flatten all the rest are left
 * outside it, as near a planet; the ends of a curve that only rises or only falls are not peaks.
 */
function verticalRange(series, [from, to], cut) {
  const levels = [];
  let turns = false;
  for (const {points, style} of series) {
    let [rises, falls] = [false, false];
    points.forEach(([x, y], i) => {
      const [x0, y0] = Number.isNaN(points[i - 1]?.[0] ?? NaN) ? [x, y] : points[i - 1];
      if (!(x >= from && x0 <= to)) return;
      const weight = style === 'GUIDE' ? 0 : Math.max(0, Math.min(x, to) - Math.max(x0, from));
      levels.push({y, weight}, {y: y0, weight});
      rises ||= y - y0 > 1e-6 * Math.abs(y);
      falls ||= y0 - y > 1e-6 * Math.abs(y);
    });
    turns ||= rises && falls;
  }
  const whole = extent(levels.map(({y}) => y));
  levels.sort((one, other) => one.y - other.y);
  const total = levels.reduce((sum, {weight}) => sum + weight, 0);
  const body = [0.03, 0.97].map(share => {
    let sum = 0;
    return levels.find(({weight}) => (sum += weight) > share * total)?.y;
  });
  const span = body[1] - body[0];
  const peakHeight = (whole[1] - whole[0]) / span;
  // A curve that is level but for its peaks, as a constant thrust, has nothing else to show.
  const peaked = turns && levels.length > 100 && !series.some(drawsPoints) && peakHeight > 6 && peakHeight < 1e4;
  const [least, most] = peaked && cut ? [Math.max(whole[0], body[0] - span / 2), Math.min(whole[1], body[1] + span / 2)] : whole;
  // Rounding errors are not magnified into a curve.
  const border = Math.max((most - least) / 12, 1e-5 * Math.max(1e-3, Math.abs(most)));
  return {peaked, range: [least - border, most + border]};
}

function chart(node, plot) {
  const panels = plot.panels.map(({y, series}) => ({y, series: decodeSeries(series, plot.x, y)}));
  const series = panels.flatMap((panel, index) => panel.series.map(one => ({...one, panel: index, axis: panel.y})));
  const bands = plot.bands.map(({name, ends}) => ({name, style: 'BAND', colour: colourOf({name}), ends: decode(ends)}));
  const stacked = panels.length > 1;
  const pitch = stacked ? 160 : 310;
  const gap = 18;
  const figure = new Figure(node, plot.title, panels.length * pitch - gap + MARGIN.top + MARGIN.bottom, [...series, ...bands]);
  const scattered = !stacked && series.every(one => drawsPoints(one) || one.style === 'GUIDE');
  const [first, last] = extent(coordinates(series, 0));
  const range = (stacked || !series.some(drawsPoints)) && first < last ? [first, last] : undefined;
  const curveTips = {
    trigger: 'axis',
    confine: true,
    formatter: found => tip([reading(plot.x, found[0].value[0]), ...new Set(found
      .map(({seriesIndex, dataIndex, value}) => ({one: series[seriesIndex], dataIndex, y: value[1]}))
      .filter(({one, y}) => one && one.style !== 'GUIDE' && Number.isFinite(y))
      .map(({one, dataIndex, y}) => [!one.axis.label.startsWith(one.name) && one.name, reading(one.axis, y), one.notes[dataIndex]]
        .filter(Boolean).join(', ')))]),
  };
  const shading = index => ({
    type: 'line',
    xAxisIndex: index,
    yAxisIndex: index,
    markArea: {
      silent: true,
      data: bands.filter(band => !figure.hidden.has(band.name)).map(({ends, colour}) =>
        [{xAxis: ends[0], itemStyle: {color: colour, opacity: 0.11}}, {xAxis: ends[1]}]),
    },
  });
  let cut = true;
  const peaks = figure.addButton('Peaks', 'Show the peaks that are cut off, or cut them off', () => {
    cut = !cut;
    figure.draw();
  });
  // Curves over a range are fitted to whatever part of it is in view.
  const verticalAxes = () => {
    const fits = panels.map(({y, series}) => range && y.scale === 'LINEAR'
      && verticalRange(series.filter(one => !figure.hidden.has(one.name)), figure.visible(range), cut));
    peaks.hidden = !fits.some(fit => fit?.peaked);
    return {
      yAxis: panels.map(({y}, i) => ({...axisOption(y, true, fits[i]?.range), gridIndex: i})),
      title: fits.map((fit, i) => ({
        text: fit?.peaked && cut ? 'peaks cut off' : '',
        left: 'center',
        top: MARGIN.top + i * pitch - 4,
        textStyle: {color: SOFT, fontSize: 10, fontWeight: 'normal'},
      })),
    };
  };
  figure.chart.on('datazoom', () => figure.chart.setOption(verticalAxes()));
  figure.option = () => ({
    grid: panels.map((_, i) => ({left: MARGIN.left, right: MARGIN.right, top: MARGIN.top + i * pitch, height: pitch - gap})),
    xAxis: panels.map((_, i) => ({
      ...axisOption(plot.x, false, range),
      gridIndex: i,
      ...(i < panels.length - 1 && {name: '', axisLabel: {show: false}}),
    })),
    ...verticalAxes(),
    axisPointer: {link: [{xAxisIndex: 'all'}]},
    tooltip: scattered ? pointTips(series, (one, [x, y]) => [reading(plot.x, x), reading(one.axis, y)]) : curveTips,
    dataZoom: scattered ? BOTH_AXES : [zoomOption({xAxisIndex: panels.map((_, i) => i)})],
    series: [
      ...series.map(one => ({...figure.shown(one), xAxisIndex: one.panel, yAxisIndex: one.panel})),
      ...panels.map((_, i) => shading(i)),
    ],
  });
  figure.addButtons();
  return figure;
}

/** Ranges about the given ones that fill a box of pixels to one scale, with a border. */
function toOneScale(ranges, pixels, border) {
  const perPixel = border * Math.max(...ranges.map(([least, most], i) => (most - least) / pixels[i])) || 1;
  return ranges.map(([least, most], i) => [-1, 1].map(side => (least + most + side * perPixel * pixels[i]) / 2));
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most the value. */
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find(factor => factor * power <= value) ?? 1);
}

function plane(node, plot) {
  const series = decodeSeries(plot.series);
  const figure = new Figure(node, plot.title, 460, series);
  const ranges = [0, 1].map(i => extent(coordinates(series, i)));
  figure.option = () => {
    const [x, y] = toOneScale(ranges, [
      figure.chart.getWidth() - MARGIN.left - MARGIN.right,
      figure.chart.getHeight() - MARGIN.top - MARGIN.bottom], 1.12);
    return {
      grid: MARGIN,
      xAxis: axisOption(plot.x, false, x),
      yAxis: axisOption(plot.y, true, y),
      tooltip: pointTips(series, (_, point) => [reading(plot.x, point[0]), reading(plot.y, point[1])]),
      dataZoom: BOTH_AXES,
      series: series.map(one => figure.shown(one)),
    };
  };
  figure.addButtons();
  return figure;
}

/** A grid in the plane z = 0 under the series, and the three axes. */
function scaffold(ranges, unit) {
  const step = roundDown(Math.max(...ranges.map(([least, most]) => most - least)) / 4 || 1);
  const [xs, ys] = ranges.map(([least, most]) => [Math.floor(least / step), Math.ceil(most / step)]);
  const gap = [NaN, NaN, NaN];
  const grid = [];
  for (let i = xs[0]; i <= xs[1]; i++) grid.push([i, ys[0], 0], [i, ys[1], 0], gap);
  for (let j = ys[0]; j <= ys[1]; j++) grid.push([xs[0], j, 0], [xs[1], j, 0], gap);
  const [x, y] = [xs, ys].map(([least, most]) => Math.min(most, Math.max(least, 0)));
  const tips = [[xs[1], y, 0], [x, ys[1], 0], [x, y, 1.5]];
  const part = (style, colour, points, notes = {}) =>
    ({name: '', style, colour, notes, points: points.map(point => point.map(value => value * step))});
  return {
    caption: `Drag to turn. Grid: ${number(step)} ${unit}, in the plane z = 0.`,
    lines: [part('GUIDE', '#e4e9ef', grid), part('GUIDE', '#b9c2cd', tips.flatMap(end => [[x, y, 0], end, gap]))],
    labels: part('LABELS', 'transparent', tips, ['x', 'y', 'z']),
  };
}

/** An orthographic view on a plain canvas, so that it needs no WebGL. */
function space(node, plot) {
  const own = decodeSeries(plot.series);
  const figure = new Figure(node, plot.title, 460, own);
  const ranges = [0, 1, 2].map(i => extent(coordinates(own, i)));
  const centre = ranges.map(([least, most]) => (least + most) / 2);
  const radius = extent(own.flatMap(one => one.points.map(point => Math.hypot(...point.map((value, i) => value - centre[i])))))[1];
  const {caption, lines, labels} = scaffold(ranges, plot.unit);
  const series = [...lines, labels, ...own];
  const home = {azimuth: -0.5, elevation: 0.5};
  const view = {...home};
  figure.option = () => {
    const [ca, sa, ce, se] = [view.azimuth, view.elevation].flatMap(angle => [Math.cos(angle), Math.sin(angle)]);
    const place = point => {
      const [x, y, z] = point.map((value, i) => value - centre[i]);
      return [ca * x - sa * y, se * (sa * x + ca * y) + ce * z];
    };
    const [x, y] = toOneScale([[-radius, radius], [-radius, radius]], [figure.chart.getWidth(), figure.chart.getHeight()], 1);
    return {
      grid: {left: 0, right: 0, top: 0, bottom: 0},
      xAxis: {show: false, min: x[0], max: x[1]},
      yAxis: {show: false, min: y[0], max: y[1]},
      title: {subtext: caption, left: 0, bottom: 0, subtextStyle: {color: SOFT, fontSize: 11}},
      tooltip: pointTips(series, (_, point) => point.map((value, i) => `${'xyz'[i]}: ${number(value)} ${plot.unit}`)),
      dataZoom: BOTH_AXES.map(zoom => ({...zoom, moveOnMouseMove: false})),
      series: series.map(one => figure.shown(one, place)),
    };
  };
  let held = null;
  figure.canvas.style.touchAction = 'pan-y';
  figure.canvas.addEventListener('pointerdown', event => held = {x: event.clientX, y: event.clientY, ...view});
  addEventListener('pointerup', () => held = null);
  addEventListener('pointermove', event => {
    if (!held) return;
    view.azimuth = held.azimuth + (event.clientX - held.x) / 150;
    view.elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, held.elevation + (event.clientY - held.y) / 150));
    figure.draw();
  });
  figure.addButtons(() => Object.assign(view, home));
  return figure;
}

/** Viridis, from the least value to the greatest. */
const HEAT = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];
const SHADES = Array.from({length: 128}, (_, i) => echarts.color.parse(echarts.color.lerp(i / 127, HEAT)).slice(0, 3));
const SCALE_HEIGHT = 330;
const OUT_OF_RANGE = [226, 231, 237];

/** The borders of the cells about their centres. */
function borders(centres, axis) {
  const [to, from] = axis.scale === 'LOGARITHMIC' ? [Math.log, Math.exp] : [Number, Number];
  const at = Array.from(centres.length ? centres : [1], value => to(value));
  const lone = axis.scale === 'DATE' ? 864e5 : Math.abs(at[0]) / 10 || 1;
  const padded = at.length > 1 ? [2 * at[0] - at[1], ...at, 2 * at.at(-1) - at.at(-2)] : [at[0] - lone, at[0], at[0] + lone];
  return padded.slice(1).map((value, i) => from((value + padded[i]) / 2));
}

function cellAt(edges, value) {
  return value < edges[0] ? -1 : edges.findIndex((_, i) => value < edges[i + 1]);
}

/** The cells are painted as one image, pixel by pixel, so a grid of a million costs no more than one of ten. */
function heatMap(node, plot) {
  const series = decodeSeries(plot.series, plot.x, plot.y);
  const figure = new Figure(node, plot.title, 460, series);
  const [xs, ys] = [decode(plot.xs), decode(plot.ys)];
  const [columns, rows] = [borders(xs, plot.x), borders(ys, plot.y)];
  const layers = plot.layers.map(({label, doubles, floats, ceiling}) => {
    const cells = floats ? decode(floats, Float32Array) : decode(doubles);
    const [least, most] = extent(cells);
    const top = ceiling > least ? Math.min(most, ceiling) : most;
    return {label, cells, range: [least, top > least ? top : least + (Math.abs(least) * 1e-6 || 1)]};
  });
  let layer = layers[0];
  let chosen = layer.range;

  const paint = ({coordSys: box}) => {
    const image = document.createElement('canvas');
    const [width, height] = [image.width, image.height] = [box.width, box.height].map(size => Math.max(1, Math.round(size)));
    const pixels = new ImageData(width, height);
    const cells = (count, start, edges, axis) =>
      Array.from({length: count}, (_, k) => cellAt(edges, figure.chart.convertFromPixel(axis, start + k + 0.5)));
    const across = cells(width, box.x, columns, {xAxisIndex: 0});
    const [least, most] = layer.range;
    cells(height, box.y, rows, {yAxisIndex: 0}).forEach((j, line) => across.forEach((i, k) => {
      const value = i < 0 || j < 0 ? NaN : layer.cells[i * ys.length + j];
      if (!Number.isFinite(value)) return;
      const shade = value >= chosen[0] && value <= chosen[1] && SHADES[Math.round(127 * (value - least) / (most - least))];
      const at = 4 * (line * width + k);
      pixels.data.set(shade || OUT_OF_RANGE, at);
      pixels.data[at + 3] = 255;
    }));
    image.getContext('2d').putImageData(pixels, 0, 0);
    return {type: 'image', style: {image, x: box.x, y: box.y, width: box.width, height: box.height}};
  };

  let pointer = [0, 0];
  figure.canvas.addEventListener('mousemove', event => {
    const frame = figure.canvas.getBoundingClientRect();
    pointer = [event.clientX - frame.left, event.clientY - frame.top];
  }, {capture: true});
  const cellTip = () => {
    const [x, y] = figure.chart.convertFromPixel('grid', pointer);
    const [i, j] = [cellAt(columns, x), cellAt(rows, y)];
    if (i < 0 || j < 0 || !xs.length || !ys.length) return '';
    return tip([reading(plot.x, xs[i]), reading(plot.y, ys[j]), ...layers.map(({label, cells}) =>
      Number.isFinite(cells[i * ys.length + j]) && reading({label}, cells[i * ys.length + j]))]);
  };

  figure.option = () => ({
    grid: {...MARGIN, right: 96},
    xAxis: axisOption(plot.x, false, [columns[0], columns.at(-1)]),
    yAxis: axisOption(plot.y, true, [rows[0], rows.at(-1)]),
    tooltip: pointTips(series, (_, point) => [reading(plot.x, point[0]), reading(plot.y, point[1])]),
    dataZoom: BOTH_AXES,
    visualMap: {
      min: layer.range[0],
      max: layer.range[1],
      range: chosen,
      seriesIndex: series.length,
      calculable: true,
      hoverLink: false,
      left: figure.chart.getWidth() - 90,
      top: 'middle',
      align: 'left',
      itemWidth: 14,
      itemHeight: SCALE_HEIGHT,
      inRange: {color: HEAT},
      outOfRange: {color: `rgb(${OUT_OF_RANGE})`},
      textStyle: {color: SOFT, fontSize: 11},
      formatter: value => number(value, 5),
    },
    graphic: [0.25, 0.5, 0.75].map(share => ({
      type: 'text',
      silent: true,
      x: figure.chart.getWidth() - 62,
      y: figure.chart.getHeight() / 2 + (0.5 - share) * SCALE_HEIGHT - 5,
      style: {text: number(layer.range[0] + share * (layer.range[1] - layer.range[0]), 5), fill: GREY, fontSize: 11},
    })),
    series: [
      ...series.map(one => figure.shown(one)),
      {type: 'custom', renderItem: paint, data: [[columns[0], rows[0]]], z: 1, tooltip: {formatter: cellTip}, emphasis: {disabled: true}},
    ],
  });
  figure.chart.on('datarangeselected', ({selected}) => {
    chosen = selected;
    figure.draw();
  });
  const menu = element(figure.bar, 'select');
  menu.setAttribute('aria-label', 'Quantity shown');
  layers.forEach(({label}) => element(menu, 'option', '', label));
  menu.onchange = () => {
    layer = layers[menu.selectedIndex];
    chosen = layer.range;
    figure.draw();
  };
  figure.addButtons(() => chosen = layer.range);
  return figure;
}

{
  const kinds = {chart, plane, space, heatMap};
  for (const node of document.querySelectorAll('figure')) {
    try {
      const plot = JSON.parse(node.firstChild.textContent);
      kinds[plot.kind](node, plot).draw();
      node.dataset.drawn = plot.kind;
    } catch (fault) {
      element(node, 'p', 'bad', `This plot could not be drawn: ${fault}`);
    }
  }
}
