# An invented survey: the twelve heels of a chapel roof with six trusses.
# Bare numbers are mm, kN, degrees and %. A value may also carry its unit: 15 cm, "1,5 m".
asna: 1
project:
  name: Chapel roof (invented example)
  description: Six pine trusses under clay tiles. The north gutter has leaked for some years.

defaults:
  type: single-step
  timber: C24
  species: pine
  service_class: 2
  exposure: interior
  load_duration: medium
  heritage: listed
  seismic: false

elements:
  # `symptoms: []` means inspected and clean.
  - id: T1-north
    geometry: &heel {angle: 30, width: 120, tie_depth: 200, rafter_depth: 180, notch_depth: 40, heel_length: 250}
    forces: {compression: 24}
    observations: &clean {symptoms: [], moisture: 14}
  - id: T1-south
    geometry: *heel
    forces: {compression: 24}
    observations: *clean

  # The ends of this tie were cut back to clear a new gutter, and both heels are now too short.
  - id: T2-north
    geometry: &short {<<: *heel, heel_length: 11 cm}
    forces: {compression: 28}
    observations: *clean
  - id: T2-south
    geometry: *short
    forces: {compression: 28}
    observations: *clean

  - id: T3-north
    geometry: *heel
    forces: {compression: 28}
    observations: {symptoms: [cubical-cracking], moisture: 26, decay_depth: {top: 12, left: 15, right: 10, end: 40}}
    notes: Under the leak. Probed with an awl.
  - id: T3-south
    geometry: *heel
    forces: {compression: 28}
    observations: {symptoms: [surface-stain], moisture: 17}

  - id: T4-north
    geometry: {<<: *heel, heel_length: 320}
    forces: {compression: 16}
    observations: {symptoms: [heel-crack], moisture: 15}
  - id: T4-south
    geometry: *heel
    forces: {compression: 16}
    observations: {symptoms: [open-gap], moisture: 13}

  # Each load case has its own duration. Wind lifts this side of the roof.
  - id: T5-north
    geometry: *heel
    forces:
      - {name: dead load, compression: 19, load_duration: permanent}
      - {name: wind, tension: 3, load_duration: short}
    observations: *clean
  - id: T5-south
    type: double-step
    geometry: {<<: *heel, tie_depth: 240, notch_depth: 25, rear_notch_depth: 40}
    forces: {compression: 38}
    observations: *clean

  - id: T6-north
    type: rear-step
    geometry: {<<: *heel, heel_length: 330}
    forces: {compression: 14}
    observations: *clean
  # Behind the organ loft, and not yet inspected: it has no `symptoms`, so it cannot be called adequate.
  - id: T6-south
    geometry: {angle: 30, width: 120, tie_depth: 200, rafter_depth: 180, notch_depth: 40}
    forces: {compression: 24}
