"""Beam ends that are taken as pinned, in shear and in tying. A type of joint puts these parts together."""
