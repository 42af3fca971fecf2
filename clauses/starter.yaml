# A clausegraph project. Replace the values with your own, then run: clausegraph calc project.yaml
# Bare numbers are kN, m, s and g; displacements are mm.
format: 1
title: Two-storey school
# job_number: 26-014                  # these fill a report's title block
# engineer:
# checker:
# date: 2026-12-20
edition: nbc2020                      # nbc2010, nbc2015 or nbc2020

locality: Vancouver (City Hall), BC   # bundled hazard values: confirm them for your site
# Or type the values, which win. 2010 and 2015: Site Class C. 2020: this site's designation.
# hazard:
#   nbc2020: {Sa_0_2: 1.13, Sa_0_5: 1.18, Sa_1_0: 0.837, Sa_2_0: 0.509, Sa_5_0: 0.153, Sa_10_0: 0.0571}

site_class: D                         # A to F; or give Vs30, N60 or su instead
importance: high                      # low, normal, high or post_disaster
irregularities: []                    # type numbers, such as [3, 7]; [] declares a regular building

levels:                               # above the base; give weight, or dead with snow, storage and tanks
  - {name: L2, elevation: 4, weight: 3600}
  - {name: Roof, elevation: 8, dead: 2400, snow: 1620}

directions:
  x:
    system: steel_cbf_md              # to list them: clausegraph rules show systems
    # period: 0.35                    # from your analysis
    # displacements: {L2: 5, Roof: 11}  # elastic, for the drift check
  y:
    system: steel_cbf_md

# components:                         # to list the categories: clausegraph rules show component_factors
#   - {name: Chiller, category: 11, variant: flexible, elevation: 8, weight: 15, connection: shallow_anchor}
