"""One small design in each format."""

import json

import yaml

YAML = """\
format: 1
project: {title: مستودع, number: 010}
elements:
  - id: B1
    type: member
    section: IPE 330
    steel: S235
    length: 5.7 m
    cases:
      - name: ULS
        M_y_Ed: 40 kNm
        psi_y: 0.5
"""
TOML = """\
format = 1
project = { title = "مستودع", number = "010" }
[[elements]]
id = "B1"
type = "member"
section = "IPE 330"
steel = "S235"
length = "5.7 m"
[[elements.cases]]
name = "ULS"
M_y_Ed = "40 kNm"
psi_y = 0.5
"""
JSON = json.dumps(yaml.load(YAML, yaml.BaseLoader), ensure_ascii=False, indent="\t")
TEXTS = {"yaml": YAML, "toml": TOML, "json": JSON}
