format: 1
name: proposal
title: a higher short-period cap
parent: nbc2020
