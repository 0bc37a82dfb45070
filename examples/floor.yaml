# An invented survey: the first floor of a town house, which is to stay a dwelling.
# Bare numbers are mm, kN, kN/m², degrees and %. A value may also carry its unit: 15 cm, "3,9 m".
asna: 1
project:
  name: Town house floor (invented example)
  description: >-
    Eight chestnut joists span from the street wall to a spine wall, under pine boards and over a plaster ceiling.
    The boards were lifted along both walls.

defaults:
  timber: D24 # From visual grading. A species alone gives no strength.
  species: castanho
  service_class: 1
  exposure: interior
  heritage: valued
  seismic: false

structures:
  # The floor creates F1.joist-1 to F1.joist-8, with their forces, deflections and vibration.
  - id: F1
    type: joisted-floor
    span: 3.9 m # Between the centres of the bearings.
    spacing: 50 cm
    count: 8
    joists: {width: 120, depth: 200, bearing_length: 150}
    board_thickness: 28
    loads:
      use: dwelling # Or its category in EN 1991-1-1: A, B, C1 and so on.
      finishes: [plaster-ceiling, 0.1] # Names from the table of weights, or your own kN/m².

# An entry with the id of a created element adds what was seen and measured. It needs no type and no forces.
elements:
  # `symptoms: []` means inspected and clean. `&clean` names a value, and `*clean` repeats it.
  - {id: F1.joist-1, observations: &clean {symptoms: [], moisture: 12}}
  - {id: F1.joist-2, observations: *clean}

  # `decayed_length` says that the decay is confined to one end.
  - id: F1.joist-3
    geometry: {decayed_length: 300}
    observations:
      symptoms: [cubical-cracking, damp]
      moisture: 24
      decay_depth: {left: 40, right: 40, top: 30, bottom: 90}
    notes: The end in the street wall is rotten, below a leaking window sill.
  - {id: F1.joist-4, observations: *clean}

  # A measured dimension replaces the floor's own.
  - id: F1.joist-5
    geometry: {width: 80, depth: 160}
    observations: {symptoms: [sag, bounce], moisture: 12}
    notes: A later replacement, smaller than the rest.

  # An old attack, with no fresh frass, in a thin skin of sapwood.
  - id: F1.joist-6
    observations: {symptoms: [exit-holes], hole_size: 1.5, hole_shape: round, moisture: 12, decay_depth: {bottom: 5}}
  - {id: F1.joist-7, observations: *clean}

  # With no `symptoms`, it was not inspected, and stays undetermined.
  - {id: F1.joist-8, notes: Under a partition; the boards could not be lifted.}
