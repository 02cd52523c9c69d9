"""Sections of plates, worked here by hand."""

from math import pi

import numpy as np

E, G = 210e3, 81e3
CURVES = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def shape(name, **sizes):
    return {"shape": name, **{key: f"{size} mm" for key, size in sizes.items()}}


def chi(slenderness, curve):
    """The lower root of Perry's equation (1 - x)(1 - x lambda^2) = eta x."""
    eta = CURVES[curve] * max(slenderness - 0.2, 0)
    return min(np.roots([slenderness**2, -(1 + eta + slenderness**2), 1]).real)


def euler(inertia, length):
    return pi**2 * E * inertia / length**2


def used(member, check):
    """A section whose top and bottom differ may be reported in two parts."""
    return max(
        c["utilisation"] for part in member.element["cases"] for c in part["checks"] if c["id"] == check
    )


class Plates:
    """Rectangles, each a width and two levels, bent about a level axis."""

    def __init__(self, *strips):
        self.strips = strips
        self.area = self._moment(0)
        self.centroid = self._moment(1) / self.area
        self.inertia = self._moment(2) - self.area * self.centroid**2
        self.elastic = self.inertia / max(abs(z - self.centroid) for _, *levels in strips for z in levels)

    def _moment(self, power):
        return sum(b * (top ** (power + 1) - low ** (power + 1)) for b, low, top in self.strips) / (power + 1)

    @property
    def plastic(self):
        """The first moment of the distances is least about the plastic neutral axis."""
        edges = [z for _, *levels in self.strips for z in levels]
        z = np.linspace(min(edges), max(edges), 20001)
        return min(
            sum(b * ((top - z) * abs(top - z) - (low - z) * abs(low - z)) / 2 for b, low, top in self.strips)
        )
