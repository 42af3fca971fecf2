format: 1
name: s16_09
title: CSA S16-09, Clause 27
kind: standard
note: The standard's text was not available. Unconfirmed rules are model-recalled, clause numbers included.
summary: [Q_chevron, force_increase, V_increased, U2,
          slenderness, C_capacity, Cr, Tr, Tu, Cu, Cu_buckled, M_added, M_probable, Vr_panel, Vr_link, V_link_probable,
          Pr_core, T_core_probable, C_core_probable, core_drift, field_angle, Vr_infill]
labels: {rectangular_hss: rectangular HSS, round_hss: round HSS, i_shape: I-shape, restrained_core: buckling-restrained core}
articles:
  S16 13: Sections and resistances
  S16 27.1: General provisions
  S16 27.2: Moment frames
  S16 27.5: Concentrically braced frames
  S16 27.7: Eccentrically braced frames
  S16 27.8: Buckling-restrained braces
  S16 27.9: Plate walls
  S16 27.11: Conventional construction
