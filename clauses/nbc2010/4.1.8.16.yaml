article: "4.1.8.16"
clause: "4.1.8.16"
title: Foundations
note: This Article of 2010 was not seen, so one duty stands for all of it.
reminders:
  foundation_design:
    title: Foundations
    when: count(direction) > 0
    message: >-
      Design the foundations to this Article, which is not held here. Later editions ask for the system's capacity, ties,
      earth pressure on basements, and a study of liquefaction.
    evidence: unconfirmed
