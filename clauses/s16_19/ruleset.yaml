format: 1
name: s16_19
title: CSA S16:19, Clause 27
kind: standard
parent: s16_14
