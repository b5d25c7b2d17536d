# The ten-phase cycle with a trend that Bargès, Loisel and Venel sketch in section 3.1. Each inner phase comes twice,
# rising and falling. A large claim moves the market up one phase, a very large one two, and a quiet claim may move it
# down one. The paper gives no full set of figures: these are illustrative.
model: cycle
claims:
  law: mixed-erlang
  scale: 0.81585
  shapes: [75, 59, 58, 40, 39, 25, 24, 22, 16, 15, 14, 8, 4, 1]
  weights: [0.00063, 0.00021, 0.00012, 0.00199, 0.00024, 0.00078, 0.00122, 0.00122,
            0.00469, 0.00283, 0.00166, 0.03157, 0.14131, 0.81155]
frequency: 2
start: up-3
trigger-rule: component
regimes:
  level-1:
    loading: 0.3
    triggers:
      - {above: 25, to: up-2, probability: 0.9}
      - {above: 40, to: up-3}
  up-2:
    loading: 0.6
    triggers:
      - {above: 0, to: level-1, probability: 0.001}
      - {above: 25, to: up-3, probability: 0.9}
      - {above: 40, to: up-4}
  down-2:
    loading: 0.6
    triggers:
      - {above: 0, to: level-1, probability: 0.09}
      - {above: 25, to: up-3, probability: 0.5}
      - {above: 40, to: up-4}
  up-3:
    loading: 0.9
    triggers:
      - {above: 0, to: down-2, probability: 0.001}
      - {above: 25, to: up-4, probability: 0.9}
      - {above: 40, to: up-5}
  down-3:
    loading: 0.9
    triggers:
      - {above: 0, to: down-2, probability: 0.09}
      - {above: 25, to: up-4, probability: 0.5}
      - {above: 40, to: up-5}
  up-4:
    loading: 1.2
    triggers:
      - {above: 0, to: down-3, probability: 0.001}
      - {above: 25, to: up-5, probability: 0.9}
      - {above: 40, to: up-6}
  down-4:
    loading: 1.2
    triggers:
      - {above: 0, to: down-3, probability: 0.09}
      - {above: 25, to: up-5, probability: 0.5}
      - {above: 40, to: up-6}
  up-5:
    loading: 1.5
    triggers:
      - {above: 0, to: down-4, probability: 0.001}
      - {above: 25, to: up-6, probability: 0.9}
      - {above: 40, to: up-7}
  down-5:
    loading: 1.5
    triggers:
      - {above: 0, to: down-4, probability: 0.09}
      - {above: 25, to: up-6, probability: 0.5}
      - {above: 40, to: up-7}
  up-6:
    loading: 1.8
    triggers:
      - {above: 0, to: down-5, probability: 0.001}
      - {above: 25, to: up-7, probability: 0.9}
      - {above: 40, to: up-8}
  down-6:
    loading: 1.8
    triggers:
      - {above: 0, to: down-5, probability: 0.09}
      - {above: 25, to: up-7, probability: 0.5}
      - {above: 40, to: up-8}
  up-7:
    loading: 2.1
    triggers:
      - {above: 0, to: down-6, probability: 0.001}
      - {above: 25, to: up-8, probability: 0.9}
      - {above: 40, to: up-9}
  down-7:
    loading: 2.1
    triggers:
      - {above: 0, to: down-6, probability: 0.09}
      - {above: 25, to: up-8, probability: 0.5}
      - {above: 40, to: up-9}
  up-8:
    loading: 2.4
    triggers:
      - {above: 0, to: down-7, probability: 0.001}
      - {above: 25, to: up-9, probability: 0.9}
      - {above: 40, to: level-10}
  down-8:
    loading: 2.4
    triggers:
      - {above: 0, to: down-7, probability: 0.09}
      - {above: 25, to: up-9, probability: 0.5}
      - {above: 40, to: level-10}
  up-9:
    loading: 2.7
    triggers:
      - {above: 0, to: down-8, probability: 0.001}
      - {above: 25, to: level-10, probability: 0.9}
      - {above: 40, to: level-10}
  down-9:
    loading: 2.7
    triggers:
      - {above: 0, to: down-8, probability: 0.09}
      - {above: 25, to: level-10, probability: 0.5}
      - {above: 40, to: level-10}
  level-10:
    loading: 3.0
    triggers:
      - {above: 0, to: down-9, probability: 0.09}
      - {above: 25, to: level-10, probability: 0.5}
      - {above: 40, to: level-10}
