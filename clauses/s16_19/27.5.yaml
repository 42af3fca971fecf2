article: S16 27.5
title: Concentric bracing
reminders:
  multi_tiered_bracing:
    clause: S16 27.5.2.6
    title: Multi-tiered bracing
    when: >-
      count(direction) > 0
      and Any(is_concentric(system) or mixed and Any(is_concentric(own_system) or is_concentric(shared_system), level), direction)
    message: Bracing with several tiers in a storey has rules of its own, which are not held here.
    evidence: secondary
    examples:
      - {given: {system: steel_cbf_md}, expect: true}
