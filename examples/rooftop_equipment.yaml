# Equipment restraint alone: no storey weights and no structural system.
format: 1
title: Rooftop equipment restraint, Ottawa
edition: nbc2020
locality: Ottawa (City Hall), ON
site_class: D
importance: high
hn: 18
components:
  - {name: Air handler, category: 11, variant: flexible, elevation: 18, weight: 22, connection: shallow_anchor, floor_weight: 4000}
  - {name: Pump, category: 11, period: 0.04, tank: false, elevation: 18, weight: 4, connection: non_ductile}
  - {name: Duct run, category: 15, elevation: 18, weight: 1.5, connection: ductile}
