"""Invented elements, no two alike, of which exactly every second one fails."""

from random import Random

import asna
from asna.checks.situation import situate
from asna.knowledge.base import load_knowledge
from asna.sizing.verify import verify

INSPECTED = {"service_class": 2, "load_duration": "medium", "heritage": "valued", "exposure": "interior"}


def step(random, kind):
    geometry = {
        "angle": random.uniform(24, 42),
        "width": random.randint(100, 180),
        "tie_depth": random.randint(200, 280),
        "rafter_depth": random.randint(160, 220),
        "notch_depth": random.randint(25, 32) if kind == "double-step" else random.randint(30, 48),
        "heel_length": random.randint(110, 300),
    }
    if kind == "double-step":
        geometry["rear_notch_depth"] = geometry["notch_depth"] + 10
    return {"type": kind, "geometry": geometry, "forces": {"compression": 1}}


def lap(random, kind, force):
    depth = random.randint(180, 260)
    geometry = {"width": random.randint(120, 200), "depth": depth, "lap_length": random.randint(400, 700)}
    geometry["remaining_depth"] = depth * (0.5 if kind == "half-lap-scarf" else 0.4)
    return {"type": kind, "geometry": geometry, "forces": {force: 1}, "fasteners": {"kind": "none"}}


def bolted(random):
    layers = [
        {"material": "C24", "thickness": random.randint(60, 110), "grain_angle": angle, "depth": 220}
        for angle in (0, random.randint(0, 60))
    ]
    bolts = {"kind": "bolt", "diameter": 12, "grade": "4.6", "rows": 1, "per_row": 2, "spacing": 84}
    bolts |= {"end_distance": 200, "edge_distance": 110}
    return {"type": "fastened-joint", "layers": layers, "fasteners": bolts, "forces": {"tension": 1}}


def beam(random):
    span = random.randint(3000, 5000)
    geometry = {"width": random.randint(80, 160), "depth": random.randint(180, 280), "span": span}
    geometry["lateral_buckling_length"] = 600
    return {"type": "beam", "geometry": geometry, "forces": {"moment_y": span / 4000, "shear": 1}}


def column(random):
    length = random.randint(2200, 3600)
    geometry = {"width": random.randint(100, 160), "depth": random.randint(140, 200)}
    geometry |= {"buckling_length_y": length, "buckling_length_z": length}
    return {"type": "column", "geometry": geometry, "forces": {"compression": 1}}


KINDS = (
    lambda random: step(random, "single-step"),
    lambda random: step(random, "single-step"),
    lambda random: step(random, "double-step"),
    lambda random: lap(random, "half-lap-scarf", "shear"),
    lambda random: lap(random, "hooked-scarf", "tension"),
    bolted,
    beam,
    column,
)


def mixed_survey(size, seed=1):
    """Each element is loaded to between 0.3 and 0.9 of its resistance, or to between 1.05 and 1.6."""
    random, knowledge = Random(seed), load_knowledge()
    elements = []
    for number in range(size):
        seen = {"symptoms": [], "moisture": random.randint(10, 18)}
        if random.random() < 0.25:
            seen = {
                "symptoms": ["cubical-cracking"],
                "moisture": random.randint(18, 28),
                "decay_depth": random.randint(2, 6),
            }
        element = KINDS[number // 2 % len(KINDS)](random)
        timber = random.choice(["C18", "C24", "D30"])
        elements.append({"id": f"e{number}", "timber": timber, **INSPECTED, **element, "observations": seen})
    unit_loads = asna.parse({"asna": 1, "elements": elements}).elements
    for number, (element, parsed) in enumerate(zip(elements, unit_loads, strict=True)):
        wanted = random.uniform(1.05, 1.6) if number % 2 else random.uniform(0.3, 0.9)
        factor = wanted / verify(situate(parsed, knowledge)).utilisation
        element["forces"] = {name: round(force * factor, 3) for name, force in element["forces"].items()}
    return {"asna": 1, "project": {"name": "Invented mix"}, "elements": elements}
