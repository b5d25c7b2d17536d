model: cycle
claims:
  law: mixed-erlang
  scale: 0.81585
  shapes: [75, 59, 58, 40, 39, 25, 24, 22, 16, 15, 14, 8, 4, 1]
  weights: [0.00063, 0.00021, 0.00012, 0.00199, 0.00024, 0.00078, 0.00122, 0.00122,
            0.00469, 0.00283, 0.00166, 0.03157, 0.14131, 0.81155]
frequency: 2
start: r1
trigger-rule: component
regimes:
  r1: {loading: 0.3, triggers: [{above: 25, to: r2}, {above: 40, to: r3}]}
  r2: {loading: 0.6, triggers: [{above: 25, to: r3}, {above: 40, to: r4}], duration: {law: exponential, mean: 1}, next: r1}
  r3: {loading: 0.9, triggers: [{above: 25, to: r4}, {above: 40, to: r5}], duration: {law: exponential, mean: 1}, next: r2}
  r4: {loading: 1.2, triggers: [{above: 25, to: r5}, {above: 40, to: r6}], duration: {law: exponential, mean: 1}, next: r3}
  r5: {loading: 1.5, triggers: [{above: 25, to: r6}, {above: 40, to: r7}], duration: {law: exponential, mean: 1}, next: r4}
  r6: {loading: 1.8, triggers: [{above: 25, to: r7}, {above: 40, to: r8}], duration: {law: exponential, mean: 1}, next: r5}
  r7: {loading: 2.1, triggers: [{above: 25, to: r8}, {above: 40, to: r9}], duration: {law: exponential, mean: 1}, next: r6}
  r8: {loading: 2.4, triggers: [{above: 25, to: r9}, {above: 40, to: r10}], duration: {law: exponential, mean: 1}, next: r7}
  r9: {loading: 2.7, triggers: [{above: 25, to: r10}, {above: 40, to: r10}], duration: {law: exponential, mean: 1}, next: r8}
  r10: {loading: 3.0, triggers: [{above: 25, to: r10}, {above: 40, to: r10}], duration: {law: exponential, mean: 1}, next: r9}
