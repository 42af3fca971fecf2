title: Payload under two editions
editions: [ferry1, ferry2]
passengers: {from: 10, to: 70, step: 10}
cargo: 20
deck_area: 48
water: [calm, rough]
