article: "4.1.8.18"
title: Glazing
per: component
applies_if: significant_hazard and glazed
inputs:
  Dp: {title: Expected drift over the height of a pane of glass, clause: 4.1.8.18.(14), unit: mm, min: 0}
  fallout_drift: {title: Drift at which the glass falls out, clause: 4.1.8.18.(14), unit: mm, above: 0}
  C1: {title: Mean clearance at the pane's vertical edges, if_absent: No clearance is claimed, clause: 4.1.8.18.(15), unit: mm, above: 0}
  C2: {title: Mean clearance at the pane's horizontal edges, clause: 4.1.8.18.(15), unit: mm, min: 0}
  pane_height: {title: Height of the pane, clause: 4.1.8.18.(15), unit: mm, min: 50}
  pane_width: {title: Width of the pane, clause: 4.1.8.18.(15), unit: mm, min: 50}
  glass:
    title: Kind of glass
    note: Laminated glass is exempt only if annealed or heat-strengthened, of one thickness, and held in a glazing pocket.
    clause: 4.1.8.18.(15)
    type: text
    choices: [tempered, laminated, other]
    labels: {tempered: fully tempered and monolithic}
    column_with: [Dp, glass_top, interlayer, fallout_drift]
  glass_top: {title: Height of the top of the glass above a walking surface, clause: 4.1.8.18.(15)(c), unit: m, min: 0}
  interlayer: {title: Thickness of the interlayer, clause: 4.1.8.18.(15)(d), unit: mm, min: 0}
  sealant_bead: {title: Width of the cured elastomeric bead's contact with the glass, clause: 4.1.8.18.(15)(d), unit: mm, min: 0}
rules:
  clear_drift:
    clause: 4.1.8.18.(15)
    title: Drift at which the glass meets its frame
    unit: mm
    applies_if: known(C1)
    expr: 2 * C1 * (1 + pane_height * C2 / (pane_width * C1))
    result: optional
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, C1: 6, C2: 4, pane_height: 2000, pane_width: 1000}, expect: 28}
  glass_stays_clear:
    clause: 4.1.8.18.(15)
    title: The glass has enough clearance to be exempt
    expr: applies(clear_drift) and clear_drift >= 1.25 * Dp
    result: optional
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, clear_drift: 25, Dp: 20}, expect: true}
      - {given: {significant_hazard: true, clear_drift: 24.9, Dp: 20}, expect: false}
  glass_exempt:
    clause: 4.1.8.18.(15)
    title: The glass is exempt
    expr: >-
      glass_stays_clear
      or known(glass) and glass == "tempered" and importance != "post_disaster" and glass_top <= 3
      or known(glass) and glass == "laminated" and interlayer >= 0.76 and sealant_bead >= 13
    result: optional
    if_true: The glass is exempt under Sentence (15)
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, glass: tempered, importance: high, glass_top: 3}, expect: true}
      - {given: {significant_hazard: true, glass: tempered, importance: high, glass_top: 3.1}, expect: false}
      - {given: {significant_hazard: true, glass: tempered, importance: post_disaster, glass_top: 3}, expect: false}
      - {given: {significant_hazard: true, glass: laminated, interlayer: 0.76, sealant_bead: 13}, expect: true}
      - {given: {significant_hazard: true, glass: laminated, interlayer: 0.75, sealant_bead: 13}, expect: false}
      - {given: {significant_hazard: true, glass: laminated, interlayer: 0.76, sealant_bead: 12.9}, expect: false}
checks:
  glass_fallout:
    clause: 4.1.8.18.(14)
    title: Fallout drift of the glass
    applies_if: not glass_exempt
    demand: fallout_drift
    relation: ">="
    limit: Max(1.25 * IE * Dp, 13)
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, IE: 1.3, Dp: 20, fallout_drift: 32.5}, expect: pass}
      - {given: {significant_hazard: true, IE: 1.3, Dp: 20, fallout_drift: 32.4}, expect: fail}
      - {given: {significant_hazard: true, IE: 1, Dp: 4, fallout_drift: 12.9}, expect: fail}
