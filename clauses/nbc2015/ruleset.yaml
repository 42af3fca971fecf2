format: 1
name: nbc2015
title: National Building Code of Canada 2015
kind: edition
also_known_as: [NBCC 2015, CNB 2015, CNBC 2015, 2015 NBC, 2015 NBCC, "2015"]
parent: nbc2010
includes: [s16_14]
note: Read in Ontario Regulation 332/12. Any Ontario departure from the national text is undetected.
checks_apply_if: ""
repeal: [provisions_apply, exempt, Fa_site, Fv_site, short_period_factors, long_period_factors, S_4_0, ratio_row]
renumber:
  4.1.8.4.(6): 4.1.8.4.(8)
  4.1.8.11.(4): 4.1.8.11.(5)
  4.1.8.11.(5): 4.1.8.11.(6)
  4.1.8.11.(6): 4.1.8.11.(7)
  4.1.8.11.(7): 4.1.8.11.(8)
  4.1.8.11.(9): 4.1.8.11.(10)
  4.1.8.11.(10): 4.1.8.11.(11)
  4.1.8.15.(7): 4.1.8.15.(8)
  4.1.8.18.(4): 4.1.8.18.(3)
  4.1.8.18.(6): 4.1.8.18.(5)
  4.1.8.18.(7): 4.1.8.18.(6)
  4.1.8.18.(8): 4.1.8.18.(7)
  4.1.8.18.(10): 4.1.8.18.(9)
  4.1.8.18.(13): 4.1.8.18.(12)
# The inherited provisions were read again in this edition's text. Rayleigh's formula is not in it.
regrade: {4.1.8: adopted_text, T_rayleigh: unconfirmed}
hazard:
  file: localities.csv
  credit: figures of Natural Resources Canada and the National Research Council, through third-party copies; most are the proposed values in Metten's paper
  probability: 2
  basis: for Site Class C
