"""The elastic critical moment of a thin-walled beam under any moment diagram, by Rayleigh-Ritz.

Between forks, or in a cantilever, the lateral bending follows from the twist by statics. With the length and the
largest moment as 1, and mu = M_cr L / (pi sqrt(E I_z G I_t)), the beam buckles where some twist f makes

    integral of  f'^2 + (kappa / pi)^2 f''^2 + 2 mu zeta_j m f'^2 - mu zeta_g q f^2 - (pi mu m f)^2

zero. The load is q = -m'', which is integrated by parts, so point loads need no description of their own.
A moment at a cantilever's tip may or may not turn with it, by how it is applied, so the worse is taken.
"""

from functools import cache

import numpy as np
from numpy.polynomial import Legendre, legendre
from numpy.typing import NDArray

from codecheck.analysis.moment_diagram import Diagrams, Floats

_TERMS = 12
_BATCH = 2048
_SLIGHT_LOAD = 0.02  # of the others: rounded ordinates look like such loads
_SLIGHT_WARPING = 0.05  # kappa below which a fixed root stiffens too short a length for the series to follow

_nodes, _weights = legendre.leggauss(96)
_POINTS, _WEIGHTS = (_nodes + 1) / 2, _weights / 2
_SAMPLES = np.append(_POINTS, 1.0)


def equivalent_factor(
    diagrams: Diagrams, supports: str, kappa: Floats, zeta_g: Floats, zeta_j: Floats
) -> Floats:
    """M_cr over that of the same beam, doubly symmetric, under uniform moment between forks.

    `supports` is forks, cantilever, or cantilever_fixed if the root cannot warp. A cantilever's root is the end with
    the larger moment. A positive `zeta_g` is destabilising; `zeta_j` is for the flange that the peak compresses.
    """
    shapes = diagrams.shape(_SAMPLES, from_larger_end=supports != "forks")

    is_mixed = (
        (zeta_g != 0) & _loads_oppose(diagrams, supports) if zeta_g.any() else np.zeros(len(shapes), np.bool_)
    )

    def critical(held: str, tip_turns: bool) -> Floats:
        def of_rows(rows: NDArray[np.intp], heights: Floats) -> Floats:
            batches = np.split(rows, range(_BATCH, len(rows), _BATCH))
            basis = _twists(held)
            return np.concatenate(
                [basis.critical(shapes[b], kappa[b], heights[b], zeta_j[b], tip_turns) for b in batches]
            )

        mu = of_rows(np.arange(len(shapes)), zeta_g)
        if is_mixed.any():  # a flange that steadies one load unsteadies the other, so both are tried
            mu[is_mixed] = np.minimum(mu[is_mixed], of_rows(np.flatnonzero(is_mixed), -zeta_g))
        return mu

    def least(held: str) -> Floats:
        has_tip_moment = held != "forks" and shapes[:, -1].any()
        mu = critical(held, False)
        return np.minimum(mu, critical(held, True)) if has_tip_moment else mu

    mu = least(supports)
    if supports == "cantilever_fixed" and (slight := kappa < _SLIGHT_WARPING).any():
        mu = np.where(slight, least("cantilever"), mu)
    # With no warping stiffness a short wave can buckle at one section, where a series would miss it.
    weakest = np.maximum((-2 * zeta_j[:, None] * shapes).max(axis=1), 1e-12)
    factor: Floats = np.where(kappa == 0, np.minimum(mu, 1 / weakest), mu) / np.sqrt(1 + kappa**2)
    return factor


def _loads_oppose(diagrams: Diagrams, supports: str) -> NDArray[np.bool_]:
    slopes = np.diff(diagrams.shape(np.linspace(0, 1, 33), from_larger_end=supports != "forks"), axis=1)
    loads = np.diff(slopes, axis=1) if supports == "forks" else np.diff(slopes, axis=1, append=0)
    up, down = (np.maximum(sign * loads, 0).sum(axis=1) for sign in (1, -1))
    opposed: NDArray[np.bool_] = np.minimum(up, down) > _SLIGHT_LOAD * np.maximum(up, down)
    return opposed


class _Twists:
    """Twists that are orthogonal in both St Venant and warping energy, so that the stiffness is diagonal."""

    def __init__(self, twist: Floats, slope: Floats, curvature: Floats) -> None:
        """Each has a row a term, and a column for each of the samples."""
        weights = np.append(_WEIGHTS, 0.0)
        unit = np.linalg.inv(np.linalg.cholesky(slope * weights @ slope.T))
        self._warping, modes = np.linalg.eigh(unit @ (curvature * weights) @ curvature.T @ unit.T / np.pi**2)
        twist, slope, curvature = (modes.T @ unit @ terms for terms in (twist, slope, curvature))

        def products(first: Floats, second: Floats) -> Floats:
            pairs: Floats = first.T[:, :, None] * second.T[:, None, :]
            return ((pairs + pairs.transpose(0, 2, 1)) / 2).reshape(len(_SAMPLES), -1)

        self._lateral = np.pi**2 * weights[:, None] * products(twist, twist)
        tip = np.broadcast_to(twist[:, -1:], twist.shape)
        self._with_tip = -2 * np.pi**2 * weights[:, None] * products(twist, tip)
        self._tip_alone = np.pi**2 * products(tip, tip)[0]
        self._wagner = 2 * weights[:, None] * products(slope, slope)
        self._load = -self._wagner - 2 * weights[:, None] * products(twist, curvature)
        self._load[-1] = 2 * products(twist, slope)[-1]

    def critical(
        self, shapes: Floats, kappa: Floats, zeta_g: Floats, zeta_j: Floats, tip_turns: bool
    ) -> Floats:
        flexibility = (1 + kappa[:, None] ** 2 * self._warping) ** -0.5
        scale = flexibility[:, :, None] * flexibility[:, None, :]
        lateral = shapes**2 @ self._lateral
        if tip_turns:  # m f becomes m f - m(1) f(1)
            lateral += shapes[:, -1:] * (shapes @ self._with_tip) + shapes[:, -1:] ** 2 * self._tip_alone
        lateral = lateral.reshape(scale.shape) * scale
        if not (zeta_g.any() or zeta_j.any()):
            return np.asarray(np.linalg.eigvalsh(lateral)[:, -1] ** -0.5)
        load, wagner = ((shapes @ terms).reshape(scale.shape) * scale for terms in (self._load, self._wagner))
        # The diagram's sign is arbitrary, so "destabilising" is judged by the work of the load in the first mode.
        height = np.where(load[:, 0, 0] < 0, -zeta_g, zeta_g)
        # The quadratic eigenproblem in mu is a linear one of twice the size in 1 / mu.
        system = np.zeros((len(shapes), 2 * _TERMS, 2 * _TERMS))
        system[:, :_TERMS, :_TERMS] = height[:, None, None] * load - zeta_j[:, None, None] * wagner
        floor = 1e-13 * lateral.max(axis=(1, 2), keepdims=True) * np.eye(_TERMS)
        system[:, _TERMS:, :_TERMS] = np.linalg.cholesky(lateral + floor).transpose(0, 2, 1)
        return np.asarray(1 / np.linalg.eigvalsh(system)[:, -1])


@cache
def _twists(supports: str) -> _Twists:
    if supports == "forks":
        waves = np.pi * np.arange(1, _TERMS + 1)[:, None]
        sines = np.sin(waves * _SAMPLES)
        return _Twists(sines, waves * np.cos(waves * _SAMPLES), -(waves**2) * sines)
    # Integrating from the root holds the twist, then its slope.
    held = 2 if supports == "cantilever_fixed" else 1
    terms = [Legendre.basis(degree, domain=[0, 1]).integ(held, lbnd=0) for degree in range(_TERMS)]
    return _Twists(*(np.array([term.deriv(order)(_SAMPLES) for term in terms]) for order in range(3)))
