format: 1
name: s16_19
title: CSA S16:19, Clause 27
kind: standard
parent: s16_14
renumber:
  M_beams: S16 27.2.3.3
  beam_moments: S16 27.2.3.3
  Mrc_reduced: S16 27.2.3.3
  Mrc: S16 27.2.3.3
  strong_column: S16 27.2.3.3
