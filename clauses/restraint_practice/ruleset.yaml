format: 1
name: restraint_practice
title: restraint suppliers' anchorage practice
kind: overlay
parent: nbc2020
note: From VISCMA's 2015 guide. This is trade practice, wider than the code requires. It fits any edition.
summary: [Vp_anchorage]
