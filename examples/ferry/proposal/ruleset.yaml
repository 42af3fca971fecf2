format: 1
name: crew_allowance
title: Count two crew in the payload
kind: overlay
parent: ../ferry2
