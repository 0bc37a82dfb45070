# Tests by H. Cruz and C. Santos at LNEC (2023). Each load, in kN, is the approximate mean of six joints in tension.
# Scots pine between two steel plates (Table 2 and section 4), with each group's mean moisture from Table 3.
source: Cruz and Santos
series:
  - element:
      id: AS
      type: fastened-joint
      layers: &layers
        - &plate {material: S235, thickness: 6, depth: 80, end_distance: 36}
        - {material: {class: C24, rho_k: 433}, thickness: 90, depth: 200, grain_angle: 0}
        - *plate
      fasteners: &four {kind: bolt, diameter: 12, grade: "8.8", rows: 2, per_row: 2, spacing: 60, row_spacing: 48,
                        end_distance: 84, tight: true, washer: {diameter: 36, thickness: 4}}
      observations: {moisture: 12.92}
    force: tension
    described_in: Cruz and Santos Table 2
    results_in: Cruz and Santos 6
    bears_on: &techniques [steel-side-plates, replace-fasteners, added-fasteners]
    indicative: &approximate
      en: Four approximate means of new joints, bolted through outer steel plates. The grade of the bolts is not
        published. In the wettest group, the authors measured slightly less than Eurocode 5 predicts.
      pt: Quatro médias aproximadas de ligações novas, aparafusadas com chapas de aço exteriores. A classe dos parafusos
        não foi publicada. No grupo mais húmido, as autoras mediram um pouco menos do que o Eurocódigo 5 prevê.
    assumptions: &assumed
      - en: The bolts are taken as 8.8, asna's default, with washers large enough for the rope effect. A lower grade
          would predict less.
        pt: Tomam-se parafusos 8.8, a classe por omissão do asna, com anilhas suficientes para o efeito de corda. Uma
          classe inferior daria previsões mais baixas.
      - en: No strength class is given. C24 is taken, with the 433 kg/m³ of the authors' own simulation (Table 1).
        pt: Não é dada a classe de resistência. Toma-se C24, com os 433 kg/m³ da simulação das autoras (Quadro 1).
      - en: The text says only that Eurocode 5's least distances were kept, so those are taken, with 3·d to the end of
          the plates. The two-bolt joints had a longer end, which is not given. Their bolts stand side by side, since
          the authors count both in full.
        pt: O texto só diz que se respeitaram as distâncias mínimas do Eurocódigo 5, que são as tomadas, com 3·d ao topo
          das chapas. As ligações de dois parafusos tinham maior distância ao topo, que não é dada. Os seus parafusos
          ficam lado a lado, pois as autoras contam os dois por inteiro.
    specimens:
      - id: AS
        load: 120
        mode: block-shear
        remark: &brittle
          en: Brittle, by shear or by tension across the grain.
          pt: Rotura frágil, por corte ou por tração perpendicular ao fio.

  - element:
      id: BS
      type: fastened-joint
      layers: *layers
      fasteners: *four
      observations: {moisture: 19.79}
    force: tension
    described_in: Cruz and Santos Table 2
    results_in: Cruz and Santos 6
    bears_on: *techniques
    indicative: *approximate
    assumptions: *assumed
    specimens: [{id: BS, load: 110, mode: block-shear, remark: *brittle}]

  - element:
      id: mAS
      type: fastened-joint
      layers: *layers
      fasteners: &two {kind: bolt, diameter: 12, grade: "8.8", rows: 2, per_row: 1, row_spacing: 48,
                       end_distance: 84, tight: true, washer: {diameter: 36, thickness: 4}}
      observations: {moisture: 12.49}
    force: tension
    described_in: Cruz and Santos Table 2
    results_in: Cruz and Santos 6
    bears_on: *techniques
    indicative: *approximate
    assumptions: *assumed
    specimens: [{id: mAS, load: 80, mode: fastener-shear}]

  - element:
      id: mBS
      type: fastened-joint
      layers: *layers
      fasteners: *two
      observations: {moisture: 20.68}
    force: tension
    described_in: Cruz and Santos Table 2
    results_in: Cruz and Santos 6
    bears_on: *techniques
    indicative: *approximate
    assumptions: *assumed
    specimens:
      - id: mBS
        load: 60
        mode: fastener-shear
        remark:
          en: The text prints this load against BS, in a sentence on the two-bolt joints.
          pt: O texto atribui esta carga a BS, numa frase sobre as ligações de dois parafusos.
