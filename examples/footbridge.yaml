# The Quinta do Lago footbridge (Loulé, Portugal), as surveyed and modelled by A. Silvestre, "Avaliação da segurança
# de estruturas de madeira existentes", MSc thesis, University of the Algarve, 2017. The dimensions, the design forces
# and the pathologies are hers (chapter 5 and annex 8.2). What she does not give is marked "assumed", and is not from
# the site. Bare numbers are mm, kN, kNm, MPa and degrees.
asna: 1
project:
  name: Quinta do Lago footbridge
  address: Ria Formosa, Loulé
  reference: After A. Silvestre, MSc thesis, University of the Algarve, 2017
  description: >-
    The 1997/98 bridge: 64 spans of 5 m in treated maritime pine, with a deck 2.4 m wide. Stringers rest on paired
    cross-beams, which rest on round piles braced in X. The forces are Silvestre's, for the worst member of each kind
    in her SAP2000 model, under crowd and wind. Her inspection was visual, with no tests. The depth to firm ground is
    not known, so she modelled piles of three heights. Its splits are assumed here not to pass through.

defaults:
  timber: &pine {class: C24, f_t_0_k: 14, f_v_k: 2.5} # The older values of C24 that she used.
  species: pinho bravo
  service_class: 3
  exposure: marine
  load_duration: short
  heritage: none
  seismic: true

elements:
  # Her Mz is the strong-axis moment, which is moment_y here. Each case is the worst of its kind in her three models.
  - id: stringer
    type: beam
    geometry:
      {width: 70, depth: 260, span: 5 m, bearing_length: 70, overhang: 190,
       lateral_buckling_length: 150} # Assumed: every deck board is fixed to it.
    forces:
      - {name: "frame 207, crowd leading", moment_y: 6.9593, moment_z: 0.1007}
      - {name: "frame 97, crowd leading", shear: 6.166, reaction: 6.166}
    serviceability: # Her deflections agree with the mean modulus, not the reduced one, so creep is added once.
      {use: footbridge, deflection_permanent: 1.195, deflection_variable: 14.991, psi_2: 0, frequency: 14.56}
    # She found splits throughout the bridge, and checked whole sections. They are taken here as drying cracks.
    observations: &weathered {symptoms: [longitudinal-split], split_through: false}

  - id: cross-beam
    type: beam
    geometry:
      {width: 70, depth: 260, span: 1.8 m, total_length: 3 m, bearing_length: 70, overhang: 565,
       lateral_buckling_length: 900} # Assumed: the stringers hold it sideways.
    forces:
      - {name: "frame 33, crowd leading", tension: 3.727, moment_y: 12.84, moment_z: 0.144}
      - {name: "frame 36, crowd leading", shear: 17.146, reaction: 17.146}
    observations: *weathered

  # The piles are fixed in the ground and braced. Her buckling lengths are 0.7 of the free lengths.
  - id: pile-2.5m
    type: pile
    geometry: {diameter: 180, span: 2.5 m, buckling_length_y: 840, buckling_length_z: 1750}
    forces:
      - {name: "frame 100, crowd leading", compression: 50.342, moment_y: 2.9585, moment_z: 0.17}
      - {name: "frame 242, wind leading", compression: 36.336, moment_y: 4.5594, moment_z: 0.0601}
      - {name: "frame 91, crowd leading", shear: 11.191}
    observations: *weathered
  - id: pile-4m
    type: pile
    geometry: {diameter: 180, span: 4 m, buckling_length_y: 1890, buckling_length_z: 2800}
    forces:
      - {name: "frame 100, crowd leading", compression: 52.136, moment_y: 3.6742, moment_z: 0.1477}
      - {name: "frame 300, wind leading", compression: 40.436, moment_y: 9.0936, moment_z: 0.4765}
      - {name: "frame 299, wind leading", shear: 15.39}
    observations: *weathered
  - id: pile-5.5m
    type: pile
    geometry: {diameter: 180, span: 5.5 m, buckling_length_y: 2940, buckling_length_z: 3850}
    forces:
      - {name: "frame 100, crowd leading", compression: 53.55, moment_y: 4.5252, moment_z: 0.1282}
      - {name: "frame 300, wind leading", compression: 44.84, moment_y: 13.466, moment_z: 0.3396}
      - {name: "frame 299, wind leading", shear: 19.603}
    observations: *weathered

  # Some piles are attacked where they meet the ground and the tide. She did not measure how deeply, so this one stays
  # undetermined although a sound pile of its height passes.
  - id: pile-2.5m-tidal
    type: pile
    use_class: 5
    geometry: {diameter: 180, span: 2.5 m, buckling_length_y: 840, buckling_length_z: 1750}
    forces: {name: "frame 242, wind leading", compression: 36.336, moment_y: 4.5594, moment_z: 0.0601}
    observations: {symptoms: [spongy-surface, marine-tunnels, damp]}

  # The sway of the whole bridge is listed with its braces. It is that of the tallest piles: the others give 6.48 and
  # 4.02 Hz.
  - id: brace
    type: brace
    geometry:
      {width: 70, depth: 165, span: 2.8 m, buckling_length_y: 2.8 m,
       buckling_length_z: 1.4 m} # Assumed: the two braces are bolted together where they cross.
    forces: {name: "wind leading", compression: 28.759}
    serviceability: {use: footbridge, horizontal_frequency: 2.37}
    observations: *weathered

  # One M12 bolt holds each brace to a pile. The force is that of her tallest piles.
  - id: brace-bolt
    type: fastened-joint
    layers:
      # The end and edge distances are assumed.
      - {material: *pine, thickness: 70, depth: 165, grain_angle: 0, end_distance: 150, edge_distance: 82}
      - {material: *pine, thickness: 180, depth: 180, grain_angle: 66, end_distance: 1 m, edge_distance: 90}
    fasteners: {kind: bolt, diameter: 12, grade: "8.8", rows: 1, per_row: 1, tight: false}
    forces:
      - {name: "crowd leading", compression: 12.368}
      - {name: "wind leading", compression: 28.759}
    observations: {symptoms: []} # She saw rust on some bolts, and checked a sound one.
    notes: No layout of bolts through one brace is strong enough. See brace-bolt-twinned.

  # Not on site: a study of the same joint with a twin brace on the far side of the pile, so that the bolts are in
  # double shear. The longer ends are assumed.
  - id: brace-bolt-twinned
    type: fastened-joint
    layers:
      - &brace {material: *pine, thickness: 70, depth: 165, grain_angle: 0, end_distance: 300, edge_distance: 82}
      - {material: *pine, thickness: 180, depth: 180, grain_angle: 66, end_distance: 1 m, edge_distance: 90}
      - *brace
    fasteners: {kind: bolt, diameter: 12, grade: "8.8", rows: 1, per_row: 1, tight: false}
    forces: {name: "wind leading", compression: 28.759}
    observations: {symptoms: []}
    notes: A study, not on site. It is the repair of brace-bolt, with a second brace of the same size beside each one.

  # She gives neither sizes nor forces for these two, so they are diagnosed and not calculated.
  - id: stringer-bracing
    type: fastened-joint
    observations: {symptoms: [rust, fracture]}
    notes: The steel X-bracing between the stringers is badly corroded all along the bridge, and some of it has broken.
  - id: deck-boards
    type: deck-board
    geometry: {width: 140, depth: 25}
    observations: {symptoms: [worn-surface]}
    notes: The anti-slip grooves have worn away over much of the deck.
