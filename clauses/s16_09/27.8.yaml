article: S16 27.8
clause: S16 27.8
title: Buckling-restrained braces
note: A and Fy are those of the yielding core.
per: member
applies_if: member_type == "restrained_core"
inputs:
  omega: {title: Strain-hardening factor from tests, min: 1, max: 5}
  beta: {title: Compression factor from tests, min: 1, max: 5}
  tested_drift: {title: Storey drift for which the brace is qualified, unit: mm, above: 0}
rules:
  Pr_core:
    title: Resistance of the core, in tension and compression
    unit: kN
    expr: Tr_yield
    result: required
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, A: 3000, Fy: 300}, expect: 810}
  T_core_probable:
    title: Probable tension
    unit: kN
    expr: convert(omega * A * RyFy, "N", "kN")
    reading: The core takes the general probable yield stress. With coupon tests, give RyFy.
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, A: 3000, Fy: 400, omega: 1.5}, expect: 1980}
  C_core_probable:
    title: Probable compression
    unit: kN
    expr: beta * T_core_probable
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, T_core_probable: 2000, beta: 1.1}, expect: 2200}
  core_drift:
    title: Storey drift that the brace must take
    unit: mm
    expr: convert(2 * at(at(storey_drift * hs, member_direction), member_level), "m", "mm")
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, drift_ratio: 0.01, hs: 4, member_direction: 0, member_level: 0}, expect: 80}
checks:
  core_strength:
    title: Core strength
    demand: Max(Cf, Tf)
    relation: "<="
    limit: Pr_core
    unit: kN
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, Cf: 810, Tf: 700, Pr_core: 810}, expect: pass}
      - {given: {member_type: restrained_core, Cf: 700, Tf: 811, Pr_core: 810}, expect: fail}
  core_deformation:
    title: Deformation capacity of the brace
    demand: core_drift
    relation: "<="
    limit: tested_drift
    unit: mm
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core, core_drift: 80, tested_drift: 80}, expect: pass}
      - {given: {member_type: restrained_core, core_drift: 81, tested_drift: 80}, expect: fail}
reminders:
  core_detailing:
    title: What a buckling-restrained frame needs, and is not checked
    when: true
    message: "Not checked: qualification tests, the casing, and connections, beams and columns under the probable forces."
    evidence: unconfirmed
    examples:
      - {given: {member_type: restrained_core}, expect: true}
