format: 1
name: ferry1
title: Toy Ferry Rules, first edition (invented for teaching)
kind: edition
headline: payload
