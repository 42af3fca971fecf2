article: "4.1.8.12"
clause: 4.1.8.12.(1)
title: Seismic isolation and supplemental damping
note: The 2010 edition has no Articles on these, so they fall under its special study of a non-linear analysis.
inputs:
  isolated:
    {title: The building is seismically isolated, type: boolean, default: false,
     if_true: The building is isolated, if_false: The building is not isolated}
  damped:
    {title: The building has supplemental damping, type: boolean, default: false,
     if_true: The building has dampers, if_false: The building has no dampers}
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
