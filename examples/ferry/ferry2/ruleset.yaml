format: 1
name: ferry2
title: Toy Ferry Rules, second edition (invented for teaching)
kind: edition
parent: ../ferry1
