format: 1
name: draft2015
title: the 2014 public-review draft
kind: overlay
parent: nbc2015
note: From Tables 2 and 3 of A. Metten's paper on short-period base shear.
