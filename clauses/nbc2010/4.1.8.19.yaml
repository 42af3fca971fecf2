article: "4.1.8.19"
clause: "4.1.8.19"
title: Seismic isolation and supplemental damping
note: The 2010 edition has no such articles. The numbers are those of 2015, and the caution holds in any edition.
inputs:
  isolated: {title: The building is seismically isolated, type: boolean, default: false}
  damped: {title: The building has supplemental damping, clause: 4.1.8.21, type: boolean, default: false}
checks:
  linear_analysis_valid:
    title: Linear analysis covers the structure
    applies_if: (isolated or damped) and count(direction) > 0
    holds: false
    message: An isolated or damped building needs non-linear analysis.
    evidence: unconfirmed
    examples:
      - {given: {isolated: true}, expect: fail}
warnings:
  not_the_design_force:
    title: V is not the design force
    when: (isolated or damped) and count(direction) > 0
    message: An isolated or damped building needs non-linear analysis. The V shown here is NOT its design force.
    evidence: unconfirmed
    examples:
      - {given: {damped: true}, expect: true}
