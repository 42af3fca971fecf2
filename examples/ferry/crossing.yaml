# The ferry rules are invented for teaching. They are no real code.
title: Morning crossing
edition: ferry1
passengers: 50
cargo: 20
deck_area: 48
water: rough
