article: "4.1.8.17"
title: Site stability
reminders:
  slope_stability:
    clause: 4.1.8.17.(1)
    title: Slope instability
    when: count(direction) > 0
    message: Assess the risk of slope failure with the site's own properties, and design for it.
    evidence: unconfirmed
