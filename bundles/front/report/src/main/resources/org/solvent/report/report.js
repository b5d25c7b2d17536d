"use strict";
(function () {
  const colours = ["#1f5fa8", "#d1591f", "#2e8b57", "#8a4fb0", "#a88400", "#5b6773", "#1b9aaa", "#c2407a", "#6b4f2a", "#7fa82e"];
  const brief = (value) =>
    value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6)
      ? Number(value.toPrecision(3)).toExponential()
      : String(Number(value.toPrecision(6)));

  function axis(name, log, gap) {
    return { type: log ? "log" : "value", name, nameLocation: "middle", nameGap: gap, scale: true, axisLabel: { formatter: brief } };
  }

  function drawn(one) {
    const common = { name: one.name, color: colours[one.colour % colours.length] };
    if (one.style === "BARS" || one.style === "STACKED") {
      return { ...common, type: "bar", data: one.points, barMaxWidth: 60, stack: one.style === "STACKED" ? "all" : undefined };
    }
    if (one.style === "BAND") {
      const outline = [...one.points.map(([x, low]) => [x, low]), ...one.points.map(([x, , high]) => [x, high]).reverse()];
      const polygon = (api) => ({ type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: common.color, opacity: 0.2 } });
      return { ...common, type: "custom", data: outline, renderItem: (item, api) => (item.dataIndexInside === 0 ? polygon(api) : undefined) };
    }
    return {
      ...common,
      type: one.style === "DOTS" ? "scatter" : "line",
      data: one.points,
      symbolSize: one.points.length < 50 ? 7 : 4,
      showSymbol: one.points.length === 1,
      lineStyle: { width: one.style === "LINE" ? 2 : 1, type: one.style === "DASHES" ? "dashed" : "solid" },
      areaStyle: one.style === "AREA" ? { opacity: 0.25 } : undefined,
    };
  }

  function curves(chart) {
    const names = [...new Set(chart.series.map((one) => one.name).filter(Boolean))];
    const series = chart.series.map(drawn);
    const named = { type: "category", name: chart.x, nameLocation: "middle", nameGap: 26, data: chart.categories, axisLabel: { interval: 0, hideOverlap: true } };
    return {
      legend: { data: names.slice(0, 12), itemHeight: 8 },
      xAxis: chart.categories?.length ? named : axis(chart.x, chart.logX, 26),
      // A bar's length means nothing unless it starts at zero.
      yAxis: { ...axis(chart.y, chart.logY, 52), scale: !series.some((one) => one.type === "bar") },
      series,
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
