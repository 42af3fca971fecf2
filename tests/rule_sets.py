"""Small invented rule sets, each of an awkward shape: its manifest, rules and project, and what calc must print."""

CRATES = {
    "inputs": {"mass": {"title": "Weight", "unit": "kN", "per": "crate", "min": 0}},
    "rules": {
        "lift": {"title": "Lift", "unit": "kN", "per": "crate", "expr": "2 * mass"},
        "total": {"title": "Total", "unit": "kN", "expr": "Sum(lift, crate)"},
    },
}
SHELVES = {
    "inputs": {
        "place": {"title": "Place", "unit": "m", "per": "shelf", "min": 0},
        "books": {"title": "Books", "unit": "kN", "per": "shelf", "min": 0},
    },
    "rules": {"carried": {"title": "Carried", "unit": "kN", "per": "shelf", "expr": "SumFromTop(books)"}},
}
AGE = {"age": {"title": "Age", "min": 0}}
SHAPES = {
    "no_results_or_checks": (
        {},
        {"inputs": AGE, "rules": {"fare": {"title": "Fare", "expr": "age * 3"}}},
        {"age": 41},
        "123",
    ),
    "only_a_check": (
        {},
        {"inputs": AGE, "checks": {"adult": {"title": "Old enough", "holds": "age >= 18"}}},
        {"age": 41},
        "Old enough",
    ),
    "only_booleans": (
        {"headline": "admitted"},
        {
            "inputs": {"member": {"title": "Member", "type": "boolean"}},
            "rules": {"admitted": {"title": "Admitted", "expr": "not member", "result": "required"}},
        },
        {"member": False},
        "yes",
    ),
    "only_text": (
        {"headline": "flag"},
        {
            "inputs": {"sky": {"title": "Sky", "type": "text", "choices": ["clear", "dark"]}},
            "rules": {
                "flag": {
                    "title": "Flag",
                    "result": "required",
                    "cases": [
                        {"when": 'sky == "clear"', "expr": '"green"'},
                        {"when": "otherwise", "expr": '"red"'},
                    ],
                }
            },
        },
        {"sky": "clear"},
        "green",
    ),
    "another_scope": (
        {"scopes": {"crate": {"key": "crates"}}},
        CRATES,
        {"crates": [{"name": "A", "mass": 61.5}, {"name": "B", "mass": 4}]},
        "123",
    ),
    "an_ordered_scope": (
        {"scopes": {"shelf": {"key": "shelves", "order_by": "place"}}},
        SHELVES,
        {"shelves": [{"name": "Low", "place": 1, "books": 100}, {"name": "High", "place": 2, "books": 23}]},
        "123",
    ),
    "an_ordered_headline": (
        {"scopes": {"shelf": {"key": "shelves", "order_by": "place"}}, "headline": "carried"},
        SHELVES,
        {"shelves": [{"name": "Low", "place": 1, "books": 100}, {"name": "High", "place": 2, "books": 23}]},
        "123",
    ),
}
