'use strict';
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const PALETTE = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00'];
const NAMES = { portals: 'm', crossings: 'r' };
const percent = (gap) => Number((100 * gap).toFixed(3));
const distinct = (values) => [...new Set(values)];
const short = (setting) => setting.replace('--backend ', '').replace(/-+([a-z]+) /g, '$1=');
// The shortcuts of patching say nothing of a setting, so only its portal tours are charted.
const done = data.runs.filter((run) => run.gap !== null && run.backend !== 'patching');
const gapAxis = (name) => ({ type: 'value', name, nameLocation: 'middle', nameGap: 42, axisLabel: { formatter: '{value}%' } });

function add(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text ?? '';
  return element;
}

// Tooltips are drawn as text, never as HTML.
function plot(id, height, option) {
  byId(id).style.height = `${height}px`;
  const chart = echarts.init(byId(id), null, { renderer: 'svg' });
  chart.setOption({ color: PALETTE, animation: false, ...option, tooltip: { renderMode: 'richText', ...option.tooltip } });
  window.addEventListener('resize', () => chart.resize());
}

function hide(id) {
  byId(id).parentElement.hidden = true;
}

function pareto() {
  if (!data.settings.length) return hide('pareto');
  const point = (s) => ({ value: [Math.max(s.seconds, 1e-3), percent(s.worstGap)], name: short(s.setting) });
  const backends = distinct(data.settings.map((s) => s.backend));
  const top = 1.12 * Math.max(percent(data.eps), ...data.settings.map((s) => percent(s.worstGap)));
  plot('pareto', 400, {
    grid: { left: 64, right: 150, top: 36, bottom: 48 },
    legend: { data: backends },
    tooltip: { formatter: (p) => `${p.name}\n${p.value[1]}% in ${p.value[0].toPrecision(3)} s` },
    xAxis: { type: 'log', name: 'seconds per run', nameLocation: 'middle', nameGap: 28 },
    yAxis: { ...gapAxis('worst gap'), max: Number(top.toPrecision(2)) },
    series: [
      ...backends.map((name) => ({ name, type: 'scatter', symbolSize: 11, z: 3, data: data.settings.filter((s) => s.backend === name).map(point) })),
      {
        type: 'line', step: 'end', color: '#555', lineStyle: { width: 1.2 }, data: data.pareto.map(point),
        label: { show: true, position: [10, -14], fontSize: 11, formatter: '{b}' }, labelLayout: { hideOverlap: true },
        markLine: { silent: true, symbol: 'none', label: { formatter: `eps = ${data.eps}` }, data: [{ yAxis: percent(data.eps) }] },
      },
    ],
  });
}

// A run that ended early keeps its last gap.
function rounds() {
  const runs = done.filter((run) => run.roundGaps?.length > 0);
  if (!runs.length) return hide('rounds');
  const series = distinct(runs.map((run) => run.setting)).map((setting, i) => {
    const own = runs.filter((run) => run.setting === setting).map((run) => run.roundGaps);
    const mean = (round) => own.reduce((sum, gaps) => sum + gaps[Math.min(round, gaps.length - 1)], 0) / own.length;
    return {
      name: short(setting), type: 'line', symbolSize: 6, lineStyle: { type: ['solid', 'dashed', 'dotted'][Math.floor(i / PALETTE.length) % 3] },
      data: Array.from({ length: Math.max(...own.map((gaps) => gaps.length)) }, (_, round) => [round, Math.max(0.01, percent(mean(round)))]),
    };
  });
  if (data.eps > 0) series[0].markLine = { silent: true, symbol: 'none', lineStyle: { color: '#555' }, label: { position: 'insideEndTop', formatter: `eps = ${data.eps}` }, data: [{ yAxis: percent(data.eps) }] };
  plot('rounds', 400, {
    grid: { left: 64, right: 330, top: 20, bottom: 48 },
    legend: { type: 'scroll', orient: 'vertical', right: 0, top: 20 },
    tooltip: { formatter: (p) => `${p.seriesName}\n${p.value[1]}% after round ${p.value[0]}` },
    xAxis: { type: 'value', name: 'round', nameLocation: 'middle', nameGap: 28, minInterval: 1 },
    yAxis: { ...gapAxis('gap'), type: 'log' },
    series,
  });
}

// m by r where arora ran, and otherwise the two parameters that vary most.
function heat() {
  const valuesOf = (key) => distinct(data.runs.filter((run) => run.backend !== 'patching').map((run) => run[key]).filter((v) => v !== null)).sort((a, b) => a - b);
  const varied = ['states', 'candidates', 'kicks', 'shifts', 'window'].filter((key) => valuesOf(key).length);
  const [x, y] = valuesOf('portals').length ? ['portals', 'crossings'] : varied.sort((a, b) => valuesOf(b).length - valuesOf(a).length);
  if (!y) return hide('heat');
  const [xs, ys] = [valuesOf(x), valuesOf(y)];
  const cells = xs.flatMap((a, i) => ys.flatMap((b, j) => {
    const gaps = done.filter((run) => run[x] === a && run[y] === b).map((run) => run.gap);
    return gaps.length ? [[i, j, percent(gaps.reduce((sum, gap) => sum + gap) / gaps.length)]] : [];
  }));
  if (!cells.length) return hide('heat');
  const axis = (key, values) => ({ type: 'category', name: NAMES[key] ?? key, nameLocation: 'middle', nameGap: 32, nameRotate: 0, data: values });
  byId('heatTitle').textContent = `Gap by ${NAMES[x] ?? x} and ${NAMES[y] ?? y}`;
  plot('heat', 90 + 56 * ys.length, {
    grid: { left: 110, right: 150, top: 14, bottom: 52, show: true, backgroundColor: '#e8e8e8' },
    tooltip: { formatter: (p) => `${p.value[2]}%` },
    xAxis: axis(x, xs),
    yAxis: axis(y, ys),
    visualMap: {
      min: 0, max: Math.max(1e-3, ...cells.map((cell) => cell[2])), right: 40, top: 4, itemHeight: 56,
      text: ['worse', 'better'], inRange: { color: ['#f7fbff', '#6baed6', '#08306b'] },
    },
    series: [{ type: 'heatmap', data: cells, itemStyle: { borderColor: '#fff', borderWidth: 2 }, label: { show: true, formatter: (p) => `${Number(p.value[2].toPrecision(3))}%` } }],
  });
}

function spread() {
  if (!done.length) return hide('spread');
  const hasShifts = (run) => run.shiftGaps?.length > 0;
  const settings = distinct(done.map((run) => run.setting));
  const points = (gapsOf) => done.flatMap((run) => gapsOf(run).map((gap) => [percent(gap), settings.indexOf(run.setting)]));
  byId('spreadTitle').textContent = done.some(hasShifts) ? 'Spread over shifts' : 'Spread over seeds';
  byId('spreadNote').textContent = done.some(hasShifts) ? 'Each random shift gives its own tour, and a run keeps the best.' : 'One point a run.';
  plot('spread', 100 + 30 * settings.length, {
    grid: { left: 16, right: 150, top: 36, bottom: 32, containLabel: true },
    legend: {},
    tooltip: { formatter: (p) => `${p.value[0]}%` },
    xAxis: { ...gapAxis('gap'), nameGap: 28 },
    yAxis: { type: 'category', inverse: true, data: settings.map(short) },
    series: [
      { name: 'one shift', type: 'scatter', symbolSize: 13, itemStyle: { opacity: 0.4 }, data: points((run) => (hasShifts(run) ? run.shiftGaps : [])) },
      { name: 'result of a run', type: 'scatter', symbol: 'diamond', symbolSize: 9, data: points((run) => [run.gap]) },
    ].filter((series) => series.data.length),
  });
}

const instances = data.instances.map((instance) => `${instance.name.replace(/.*\//, '')} (${instance.sites} sites)`);
byId('subject').textContent = `${data.runs.length} runs on ${instances.join(', ')}. Gaps are to ${data.reference}.`;
byId('verdict').textContent = data.verdict;
byId('command').textContent = data.command;
byId('command').hidden = !data.command;
data.theoryText.forEach((line) => add(byId('theory'), 'p', line));
if (!data.theoryText.length) hide('theory');
data.table.forEach((cells, i) => {
  const row = add(byId('runs'), 'tr');
  if (i > 0) row.title = [data.runs[i - 1].command, data.runs[i - 1].note].filter(Boolean).join('\n');
  cells.forEach((cell) => add(row, i === 0 ? 'th' : 'td', cell));
});
if (data.chart) byId('portals').src = `data:image/svg+xml,${encodeURIComponent(data.chart)}`;
else hide('portals');
pareto();
rounds();
heat();
spread();
