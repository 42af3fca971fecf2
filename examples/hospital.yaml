# A post-disaster building, which 4.1.8.23 also holds to a more frequent earthquake. The building is invented.
format: 1
title: Three-storey hospital wing, Vancouver
edition: nbc2020
locality: Vancouver (City Hall), BC   # bundled with its 5% and 10% values
site_class: C
importance: post_disaster
irregularities: []
neighbour: none
foundation: piles
basement: false
pile_load: 1400
tie_column_load: 3200
confirmed:
  4.1.8.16.(10): The soil is dense till, and not liquefiable; see the geotechnical report, section 5.
  4.1.8.17.(1): Level site; see the geotechnical report, section 4.
levels:
  - {name: L2, elevation: 4.5, dead: 9200}
  - {name: L3, elevation: 9, dead: 9000, storage: 400}
  - {name: Roof, elevation: 13.5, dead: 7400, snow: 1900, tanks: 300}
directions:
  x:
    system: concrete_wall_d
    period: 0.42
    displacements: {L2: 2.6, L3: 5.2, Roof: 7.2}
    stiffnesses: {L2: 2400, L3: 1950, Roof: 1500}
    Dnx: 28
    ex: 0.8
    overstrength: 2.2
    foundation_rotation: 0.0004
components:
  - {name: Generator, category: 11, variant: flexible, elevation: 13.5, weight: 60, connection: shallow_anchor}
  - {name: Oxygen line, category: 16, elevation: 9, weight: 2, connection: ductile}
