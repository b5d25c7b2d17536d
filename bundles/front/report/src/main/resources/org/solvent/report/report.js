"use strict";
(function () {
  const colours = ["#1f5fa8", "#d1591f", "#2e8b57", "#8a4fb0", "#a88400", "#5b6773"];
  const brief = (value) =>
    value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6)
      ? Number(value.toPrecision(3)).toExponential()
      : String(Number(value.toPrecision(6)));

  function axis(name, log, gap) {
    return { type: log ? "log" : "value", name, nameLocation: "middle", nameGap: gap, scale: true, axisLabel: { formatter: brief } };
  }

  function curves(chart) {
    const names = [...new Set(chart.series.map((one) => one.name).filter(Boolean))];
    return {
      legend: { data: names.slice(0, 12), itemHeight: 8 },
      xAxis: axis(chart.x, chart.logX, 26),
      yAxis: axis(chart.y, chart.logY, 52),
      series: chart.series.map((one) => ({
        name: one.name,
        type: one.style === "DOTS" ? "scatter" : "line",
        data: one.points,
        color: colours[one.colour % colours.length],
        symbolSize: 4,
        showSymbol: one.points.length === 1,
        lineStyle: { width: one.style === "LINE" ? 2 : 1, type: one.style === "DASHES" ? "dashed" : "solid" },
        areaStyle: one.style === "AREA" ? { opacity: 0.25 } : undefined,
      })),
    };
  }

  function heat(chart) {
    const points = chart.series[0].points;
    const ticks = (k) => [...new Set(points.map((point) => point[k]))].sort((a, b) => a - b);
    const [xs, ys, values] = [0, 1, 2].map(ticks);
    const category = (name, data, gap) => ({ type: "category", name, nameLocation: "middle", nameGap: gap, data: data.map(brief) });
    return {
      xAxis: category(chart.x, xs, 26),
      yAxis: category(chart.y, ys, 52),
      visualMap: {
        min: values[0], max: values[values.length - 1], orient: "horizontal", left: "center", top: 0, itemHeight: 200,
        text: [values[values.length - 1].toPrecision(3), values[0].toPrecision(3)], inRange: { color: ["#f4f8fc", "#e8a05c", "#8c1d18"] },
      },
      series: [{ type: "heatmap", progressive: 0, data: points.map(([x, y, value]) => [xs.indexOf(x), ys.indexOf(y), value]) }],
    };
  }

  for (const element of document.querySelectorAll(".chart")) {
    const chart = JSON.parse(element.dataset.chart);
    const option = chart.series[0].style === "HEAT" ? heat(chart) : curves(chart);
    echarts.init(element, null, { renderer: "svg" }).setOption({ animation: false, grid: { left: 72, right: 24, top: 48, bottom: 44 }, ...option });
  }
})();
