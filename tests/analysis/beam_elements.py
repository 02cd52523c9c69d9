"""Lateral-torsional buckling by finite elements, written apart from codecheck's Rayleigh-Ritz solver.

Both the sideways deflection u and the twist f are cubic in each element, and the loads enter as loads.
"""

import numpy as np

ELEMENTS = 24
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(4)


def hermite(s, size):
    """Values, slopes and curvatures of the four shape functions."""
    cubics = np.array([[1, 0, -3, 2], [0, size, -2 * size, size], [0, 0, 3, -2], [0, 0, -size, size]])
    powers = np.array([[1, s, s**2, s**3], [0, 1, 2 * s, 3 * s**2], [0, 0, 2, 6 * s]])
    return powers @ cubics.T / size ** np.arange(3)[:, None]


def critical_factor(beam, moment, *, line=0.0, points=(), height=0.0, z_j=0.0, supports="forks"):
    """`moment(x)` is sagging, loads point down, and `height` is above the shear centre. Point loads lie on nodes."""
    size, count = beam["L"] / ELEMENTS, 2 * (ELEMENTS + 1)
    stiffness, geometric = np.zeros((2, 2 * count, 2 * count))
    for element in range(ELEMENTS):
        u = np.arange(2 * element, 2 * element + 4)
        f = u + count
        for s, weight in zip((POINTS + 1) / 2, WEIGHTS * size / 2, strict=True):
            value, slope, curvature = hermite(s, size)
            bending, twisting = np.outer(curvature, curvature), np.outer(slope, slope)
            here = moment((element + s) * size)
            stiffness[np.ix_(u, u)] += weight * beam["E"] * beam["I_z"] * bending
            stiffness[np.ix_(f, f)] += weight * beam["E"] * beam["I_w"] * bending
            stiffness[np.ix_(f, f)] += weight * beam["G"] * beam["I_t"] * twisting
            geometric[np.ix_(u, f)] += weight * here * np.outer(curvature, value)
            geometric[np.ix_(f, u)] += weight * here * np.outer(value, curvature)
            geometric[np.ix_(f, f)] += weight * line * height * np.outer(value, value)
            geometric[np.ix_(f, f)] -= weight * 2 * z_j * here * twisting
    for load, x in points:
        node = count + 2 * round(x / size)
        geometric[node, node] += load * height
    held = {
        "forks": [0, count - 2, count, 2 * count - 2],
        "free": [0, 1, count],
        "fixed": [0, 1, count, count + 1],
    }
    free = np.ix_(*[np.setdiff1d(np.arange(2 * count), held[supports])] * 2)
    unit = np.linalg.inv(np.linalg.cholesky(stiffness[free]))
    return 1 / np.linalg.eigvalsh(unit @ geometric[free] @ unit.T)[-1]
