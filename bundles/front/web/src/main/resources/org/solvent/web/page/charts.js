import { figure } from "./figures.js";

export const BLUE = "#1f5fa8";
export const ORANGE = "#c2571a";
export const GREY = "#566373";
export const FURTHER = ["#2e8b57", "#8a4fb3", "#b38f00", "#0f8f9e", "#b3366b"];

// A line through so few points is marked with them, since it is not exact between them.
const FEW_POINTS = 12;

const isDrawable = (value, axis) => Number.isFinite(value) && (!axis.log || value > 0);

function axisOf({ name, log, min, max, format = figure }, nameGap) {
  return {
    type: log ? "log" : "value", name, min, max, nameGap, nameLocation: "middle",
    axisLabel: { formatter: value => format(value), hideOverlap: true },
    axisLine: { lineStyle: { color: GREY } },
    splitLine: { lineStyle: { color: "#e8ecf0" } },
  };
}

/** Draws series of {name, points, colour, dots, dashed}. An axis is {name, log, min, max, format}. */
export function draw(holder, x, y, series) {
  let chart = echarts.getInstanceByDom(holder);
  if (!chart) {
    chart = echarts.init(holder);
    new ResizeObserver(() => holder.clientWidth && chart.resize()).observe(holder);
  }
  holder.role = "img";
  holder.ariaLabel = holder.previousElementSibling.textContent;
  // Building a chart afresh takes much of a slider's redraw, so one of the same form only gets new points.
  const form = JSON.stringify([x, y, series.map(({ points, ...style }) => style)]);
  const afresh = holder.drawnForm !== form;
  holder.drawnForm = form;
  chart.setOption({
    animation: false,
    color: [BLUE, ORANGE, ...FURTHER],
    grid: { left: 62, right: 22, top: 34, bottom: 42 },
    legend: { type: "scroll", top: 4, itemWidth: 16, itemHeight: 8, icon: "roundRect" },
    // Drawn on the canvas, so that a name from a user's file is never read as markup.
    tooltip: { trigger: "axis", renderMode: "richText", confine: true, valueFormatter: value => (y.format ?? figure)(value) },
    xAxis: axisOf(x, 26),
    yAxis: axisOf(y, 48),
    series: series.map(({ name, points, colour, dots, dashed }) => ({
      name, color: colour, type: dots ? "scatter" : "line", symbolSize: 5, showSymbol: !dashed && points.length <= FEW_POINTS,
      lineStyle: { width: dashed ? 1.3 : 2.2, type: dashed ? "dashed" : "solid" },
      data: points.filter(([across, up]) => isDrawable(across, x) && isDrawable(up, y)),
    })),
  }, afresh);
}

/** The rows as one series for each name. */
export function grouped(rows, nameOf, pointOf) {
  const names = [...new Set(rows.map(nameOf))];
  return names.map(name => ({ name, points: rows.filter(row => nameOf(row) === name).map(pointOf) }));
}
