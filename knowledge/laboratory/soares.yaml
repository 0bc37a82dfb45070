# Tests by J. H. Soares at SerQ, for the Universidade de Coimbra (chapters 3 and 4). Loads in kN, along the rafter.
# Spruce bought as C24 (3.1). The faces are cut at 15°, and at 30° in the rear step, which are asna's defaults.
source: Soares
series:
  - element: {id: SA-1, type: single-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 160, notch_depth: 30, heel_length: 150}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.2
    assumptions:
      - &class
        en: The timber is taken as the C24 that was bought, as a survey would. It tested somewhat stronger (Table 3.6).
        pt: Toma-se a classe C24 com que a madeira foi comprada, como num levantamento. Nos ensaios mostrou-se algo mais
          resistente (Tabela 3.6).
    specimens:
      - {id: 1-SA-1, load: 66.03, mode: heel-shear}
      - {id: 2-SA-1, load: 65.15, mode: heel-shear}
      - {id: 3-SA-1, load: 66.59, mode: heel-shear}

  - element: {id: SA-C, type: single-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 160, notch_depth: 20, heel_length: 175}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.3
    assumptions: [*class]
    specimens:
      - {id: 1-SA-C, load: 57.15, mode: face-crushing}
      - {id: 2-SA-C, load: 69.4, mode: face-crushing}
      - {id: 3-SA-C, load: 59.22, mode: face-crushing}

  - element: {id: SP-C, type: rear-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 160, notch_depth: 30, heel_length: 297}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.4
    assumptions:
      - *class
      - &split
        en: Rafters split from the root of the rear tooth, and later ones were screwed across the grain against it. The
          text does not say which, and the screws are not counted.
        pt: Houve pernas que fenderam a partir da raiz do dente posterior, e as seguintes foram aparafusadas na
          perpendicular ao fio. O texto não diz quais, e os parafusos não são contados.
    specimens:
      - {id: 1-SP-C, load: 95.94, mode: face-crushing}
      - id: 2-SP-C
        load: 64.39
        mode: face-crushing
        remark:
          en: A piece of the heel also came away along a growth ring.
          pt: Destacou-se também um pedaço do talão ao longo de um anel de crescimento.
      - {id: 3-SP-C, load: 73.02, mode: face-crushing}

  - element: {id: D-S1, type: double-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 110, notch_depth: 25, rear_notch_depth: 35,
                         heel_length: 150}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.5
    assumptions:
      - *class
      - &rafter
        en: Table 3.9 gives one depth, 160 mm. Its distances between the teeth, 153 and 84 mm, need rafters of 110 mm in
          D-S1 and 80 mm in D-S2, which are used.
        pt: A Tabela 3.9 dá uma só altura, 160 mm. As suas distâncias entre dentes, 153 e 84 mm, exigem pernas de 110 mm
          em D-S1 e de 80 mm em D-S2, que são as usadas.
      - &gap
        en: The front tooth took less than its share in D-S1 and in three of D-S2, probably through a slight gap. Both
          teeth are taken as closed, as an inspector would have found them.
        pt: O dente anterior recebeu menos do que a sua parte em D-S1 e em três de D-S2, talvez por uma pequena folga.
          Tomam-se os dois dentes como fechados, como um inspetor os teria visto.
    specimens:
      - {id: 1-D-S1, load: 99.67, mode: lower-heel-shear}
      - {id: 2-D-S1, load: 103.23, mode: lower-heel-shear}
      - {id: 3-D-S1, load: 106.71, mode: lower-heel-shear}

  - element: {id: D-S2, type: double-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 80, notch_depth: 25, rear_notch_depth: 40,
                         heel_length: 166}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.6
    assumptions: [*class, *rafter, *gap]
    specimens:
      - id: 1-D-S2
        load: 60.47
        mode: tie-net-section
        remark:
          en: The tie broke; the text does not say where. The author leaves this test out of the mean, and here it counts.
          pt: A linha partiu; o texto não diz onde. O autor exclui este ensaio da média, e aqui ele conta.
      - {id: 2-D-S2, load: 88.03, mode: lower-heel-shear}
      - {id: 3-D-S2, load: 101.76, mode: lower-heel-shear}
      - {id: 4-D-S2, load: 83.04, mode: lower-heel-shear}
      - {id: 5-D-S2, load: 96.11, mode: lower-heel-shear}

  - element: {id: D-C, type: double-step, timber: C24,
              geometry: {angle: 30, width: 80, tie_depth: 160, rafter_depth: 160, notch_depth: 20, rear_notch_depth: 30,
                         heel_length: 174}}
    described_in: Soares Table 3.9
    results_in: Soares Table 4.7
    assumptions:
      - *class
      - *split
      - en: In D-C the teeth crushed and the heel then sheared. Crushing is taken as the mode, as in Table 4.8.
        pt: Em D-C os dentes esmagaram e depois o talão rompeu por corte. Toma-se o esmagamento como modo, como na
          Tabela 4.8.
    specimens:
      - id: 1-D-C
        load: 94.16
        mode: face-crushing
        remark: &upper {en: Then shear on the upper plane., pt: Seguiu-se corte no plano superior.}
      - {id: 2-D-C, load: 117.51, mode: face-crushing, remark: *upper}
      - id: 3-D-C
        load: 108.24
        mode: face-crushing
        remark: {en: Then shear on the lower plane., pt: Seguiu-se corte no plano inferior.}
      - id: 4-D-C
        load: 102.72
        mode: face-crushing
        remark: &rafter-split
          en: The rafter also split, and the upper plane sheared.
          pt: A perna também fendeu, e houve corte no plano superior.
      - {id: 5-D-C, load: 109.54, mode: face-crushing, remark: *rafter-split}
