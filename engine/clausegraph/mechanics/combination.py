"""The complete quadratic combination of modal responses."""

import numpy as np

from clausegraph.mechanics.elements import Array


def correlation(frequencies: Array, damping: float) -> Array:
    """Der Kiureghian's coefficients, for equal damping in every mode."""
    ratio = frequencies[:, None] / frequencies
    top = 8 * damping**2 * (1 + ratio) * ratio**1.5
    return top / ((1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2)


def cqc(responses: Array, coefficients: Array) -> Array:
    """The first axis of `responses` is the mode."""
    flat = responses.reshape(len(responses), -1)
    squares = np.einsum("ij,ij->j", flat, coefficients @ flat)
    return np.sqrt(np.maximum(squares, 0)).reshape(responses.shape[1:])
