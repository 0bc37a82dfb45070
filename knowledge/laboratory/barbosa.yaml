# Tests by S. Barbosa at LEST, Universidade do Minho (2015, chapter 6). Loads in kN, along the rafter.
# The section, class and angle are from 6.1; the notch and the heels from Table 9.
source: Barbosa
series:
  - element: {id: B1, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 263.5}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions:
      - &face
        en: The text does not give the angle of the notch face. It is taken as half of the 60°, which reproduces the
          author's own predictions in Table 13.
        pt: O texto não dá o ângulo da face do entalhe. Toma-se metade dos 60°, o que reproduz as previsões da autora
          na Tabela 13.
      - &modes
        en: Table 10 shows the failures only as pictures, so the modes are read from the text of 6.4.
        pt: A Tabela 10 só mostra as roturas em imagens, pelo que os modos são lidos do texto de 6.4.
    specimens:
      - id: B1
        load: 42.49
        mode: face-crushing
        remark:
          en: Loaded in compression alone, with no shear on the heel. One side also sheared, at a knot.
          pt: Solicitado só à compressão, sem corte no talão. Um dos lados também rompeu por corte, junto a um nó.

  - element: {id: B2, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 263.5}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions: [*face, *modes]
    specimens: [{id: B2, load: 42.65, mode: face-crushing}]

  - element: {id: B3, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 190}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions: [*face, *modes]
    specimens: [{id: B3, load: 41.9, mode: face-crushing}]

  - element: {id: B4, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 160}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions: [*face, *modes]
    specimens: [{id: B4, load: 44.53, mode: face-crushing}]

  - element: {id: B5, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 130}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions: [*face, *modes]
    specimens: [{id: B5, load: 39.82, mode: face-crushing}]

  - element: {id: B6, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 60}}
    described_in: Barbosa Table 9
    results_in: Barbosa Table 10
    assumptions: [*face, *modes]
    specimens:
      - id: B6
        load: 48.09
        mode: null
        remark:
          en: The tie cracked at its support, which no check of the joint describes.
          pt: A linha fendeu na zona do apoio, o que nenhuma verificação da ligação descreve.

  # Three of those joints were then screwed and loaded again. The screws, 8 × 100 mm, are from 6.3.
  - element: {id: B1-screwed, type: single-step, timber: GL24h,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 263.5},
              reinforcement: &screws {technique: heel-screws, diameter: 8, length: 100, angle: 45, rows: 1, per_row: 2,
                                      spacing: 56, end_distance: 40}}
    described_in: Barbosa 6.3
    results_in: Barbosa 6.4.1
    indicative: &repaired
      en: Three joints, already loaded to failure, were screwed and loaded again. They reached 5 to 17 % less than when
        new, at about half the stiffness. No heel had come away and no screw is said to have failed, so the tests do
        not measure what the screws carry.
      pt: Três ligações, já levadas à rotura, foram aparafusadas e carregadas de novo. Atingiram menos 5 a 17 % do que
        em novas, com cerca de metade da rigidez. Nenhum talão se tinha destacado e não consta que algum parafuso
        tenha rompido, pelo que os ensaios não medem o que os parafusos suportam.
    assumptions:
      - *face
      - &percent
        en: The text gives the load only as a percentage below the first test. It is worked out from that, to 0.1 kN.
        pt: O texto só dá a carga como percentagem abaixo do primeiro ensaio. É calculada a partir dela, a 0,1 kN.
      - &layout
        en: The screws were inclined, but the text gives no angle, spacing or make. Two generic screws are taken in the
          heel at 45°, in one row, 7·d apart and 5·d from the end, so that both start in the shortest heel. Screws
          elsewhere are not counted.
        pt: Os parafusos eram inclinados, mas o texto não dá ângulo, espaçamento nem marca. Tomam-se dois parafusos
          genéricos no talão a 45°, numa fiada, afastados 7·d e a 5·d do topo, para que ambos comecem no talão mais
          curto. Não se contam os restantes.
    specimens:
      - id: B1-screwed
        load: 35.3  # 42.49 less 17 %
        mode: heel-shear
        remark:
          en: Two screws in front of the notch and two behind. The old shear crack grew, and the face crushed further.
          pt: Dois parafusos à frente do entalhe e dois atrás. A fenda de corte cresceu e a face esmagou mais.

  - element: {id: B4-screwed, type: single-step, timber: GL24h, reinforcement: *screws,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 160}}
    described_in: Barbosa 6.3
    results_in: Barbosa 6.4.1
    indicative: *repaired
    assumptions: [*face, *percent, *layout]
    specimens:
      - id: B4-screwed
        load: 37.9  # 44.53 less 15 %
        mode: face-crushing
        remark:
          en: Two screws in front of the notch, driven from below.
          pt: Dois parafusos à frente do entalhe, aplicados por baixo.

  - element: {id: B5-screwed, type: single-step, timber: GL24h, reinforcement: *screws,
              geometry: {angle: 60, width: 60, tie_depth: 100, rafter_depth: 80, notch_depth: 15, heel_length: 130}}
    described_in: Barbosa 6.3
    results_in: Barbosa 6.4.1
    indicative: *repaired
    assumptions: [*face, *percent, *layout]
    specimens:
      - id: B5-screwed
        load: 37.8  # 39.82 less 5 %
        mode: null
        remark:
          en: Two screws in the tie and two in the rafter. The faces slipped, then the timber broke at a knot in front
            of the notch.
          pt: Dois parafusos na linha e dois na perna. As faces escorregaram e a madeira partiu num nó à frente do
            entalhe.
