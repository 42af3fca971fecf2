format: 1
name: overlay
title: an invented cap
parent: nbc2015
