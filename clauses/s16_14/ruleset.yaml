format: 1
name: s16_14
title: CSA S16-14, Clause 27
kind: standard
parent: s16_09
# The source for the increase with height follows S16-09 only.
regrade: {height_increases: unconfirmed, increase_for: unconfirmed, force_increase: unconfirmed, V_increased: unconfirmed}
