"""A welded I section by its plates."""


def welded(h, b, t_w, t_f):
    return {"shape": "welded_I", "h": f"{h} mm", "b": f"{b} mm", "t_w": f"{t_w} mm", "t_f": f"{t_f} mm"}
