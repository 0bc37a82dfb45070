# A citation is one of these labels, and then the place in the work: "Barbosa 4.2.1". The standards were not read:
# each entry in clauses/ says what confirms it.
sources:
  - cite: Barbosa
    reference:
      en: S. Barbosa, Reforço de ligações tradicionais de madeira, MSc dissertation, Universidade do Minho, 2015
      pt: S. Barbosa, Reforço de ligações tradicionais de madeira, dissertação de mestrado, Universidade do Minho, 2015
  - cite: Silvestre
    reference:
      en: "A. Silvestre, Avaliação da segurança de estruturas de madeira existentes: caso de estudo - ponte de acesso à
        praia da Quinta do Lago, MSc dissertation, Universidade do Algarve, 2017"
      pt: "A. Silvestre, Avaliação da segurança de estruturas de madeira existentes: caso de estudo - ponte de acesso à
        praia da Quinta do Lago, dissertação de mestrado, Universidade do Algarve, 2017"
  - cite: Soares
    reference:
      en: J. H. Soares, Resistência de ligações de carpintaria tipo step-joint de dente duplo, MSc dissertation,
        Universidade de Coimbra
      pt: J. H. Soares, Resistência de ligações de carpintaria tipo step-joint de dente duplo, dissertação de mestrado,
        Universidade de Coimbra
  - cite: Cruz and Santos
    reference:
      en: H. Cruz and C. Santos, Ensaio de ligações aparafusadas em estruturas de madeira. Influência do teor de água e
        força de aperto dos ligadores, Revista Portuguesa de Engenharia de Estruturas, III-22, 2023, 89-98
      pt: H. Cruz e C. Santos, Ensaio de ligações aparafusadas em estruturas de madeira. Influência do teor de água e
        força de aperto dos ligadores, Revista Portuguesa de Engenharia de Estruturas, III-22, 2023, 89-98
  - cite: EN 1990
    reference:
      en: "EN 1990, Eurocode: Basis of structural design"
      pt: "EN 1990, Eurocódigo: Bases para o projeto de estruturas"
  - cite: EN 1991-1-1
    reference:
      en: "EN 1991-1-1, Eurocode 1: Actions on structures. Densities, self-weight and imposed loads for buildings"
      pt: "EN 1991-1-1, Eurocódigo 1: Ações em estruturas. Pesos volúmicos, pesos próprios e sobrecargas em edifícios"
  - cite: EN 1991-1-3
    reference:
      en: "EN 1991-1-3, Eurocode 1: Actions on structures. Snow loads"
      pt: "EN 1991-1-3, Eurocódigo 1: Ações em estruturas. Ações da neve"
  - cite: EN 1991-1-4
    reference:
      en: "EN 1991-1-4, Eurocode 1: Actions on structures. Wind actions"
      pt: "EN 1991-1-4, Eurocódigo 1: Ações em estruturas. Ações do vento"
  - cite: EN 1991-2
    reference:
      en: "EN 1991-2, Eurocode 1: Actions on structures. Traffic loads on bridges"
      pt: "EN 1991-2, Eurocódigo 1: Ações em estruturas. Ações de tráfego em pontes"
  - cite: EN 1993-1-1
    reference:
      en: "EN 1993-1-1, Eurocode 3: Design of steel structures. General rules and rules for buildings"
      pt: "EN 1993-1-1, Eurocódigo 3: Projeto de estruturas de aço. Regras gerais e regras para edifícios"
  - cite: EN 1993-1-4
    reference:
      en: "EN 1993-1-4, Eurocode 3: Design of steel structures. Supplementary rules for stainless steels"
      pt: "EN 1993-1-4, Eurocódigo 3: Projeto de estruturas de aço. Regras suplementares para aços inoxidáveis"
  - cite: EN 1993-1-8
    reference:
      en: "EN 1993-1-8, Eurocode 3: Design of steel structures. Design of joints"
      pt: "EN 1993-1-8, Eurocódigo 3: Projeto de estruturas de aço. Projeto de ligações"
  - cite: EN 1993-1-11
    reference:
      en: "EN 1993-1-11, Eurocode 3: Design of steel structures. Structures with tension components"
      pt: "EN 1993-1-11, Eurocódigo 3: Projeto de estruturas de aço. Estruturas com elementos tracionados"
  - cite: EN 1995-1-1
    reference:
      en: "EN 1995-1-1:2004+A2:2014, Eurocode 5: Design of timber structures. Common rules and rules for buildings"
      pt: "EN 1995-1-1:2004+A2:2014, Eurocódigo 5: Projeto de estruturas de madeira. Regras comuns e regras para
        edifícios"
  - cite: DIN EN 1995-1-1/NA
    reference:
      en: DIN EN 1995-1-1/NA:2010, German national annex to Eurocode 5
      pt: DIN EN 1995-1-1/NA:2010, anexo nacional alemão do Eurocódigo 5
  - cite: EN 1995-2
    reference:
      en: "EN 1995-2, Eurocode 5: Design of timber structures. Bridges"
      pt: "EN 1995-2, Eurocódigo 5: Projeto de estruturas de madeira. Pontes"
  - cite: EN 335
    reference:
      en: EN 335, Durability of wood and wood-based products. Use classes
      pt: EN 335, Durabilidade da madeira e de produtos derivados. Classes de risco
  - cite: EN 338
    reference:
      en: EN 338, Structural timber. Strength classes
      pt: EN 338, Madeira para estruturas. Classes de resistência
  - cite: EN 384
    reference:
      en: EN 384, Structural timber. Determination of characteristic values of mechanical properties and density
      pt: EN 384, Madeira para estruturas. Determinação dos valores característicos das propriedades mecânicas e da
        massa volúmica
  - cite: EN 10058
    reference:
      en: EN 10058, Hot rolled flat steel bars for general purposes
      pt: EN 10058, Barras chatas de aço laminadas a quente para usos gerais
  - cite: EN 12385-4
    reference:
      en: EN 12385-4, Steel wire ropes. Safety. Stranded ropes for general lifting applications
      pt: EN 12385-4, Cabos de aço. Segurança. Cabos de cordões para aplicações gerais de elevação
  - cite: EN 14080
    reference:
      en: EN 14080, Timber structures. Glued laminated timber and glued solid timber
      pt: EN 14080, Estruturas de madeira. Madeira lamelada colada e madeira maciça colada
  - cite: EN 14358
    reference:
      en: EN 14358, Timber structures. Calculation and verification of characteristic values
      pt: EN 14358, Estruturas de madeira. Cálculo e verificação de valores característicos
  - cite: ISO 898-1
    reference:
      en: ISO 898-1, Mechanical properties of fasteners made of carbon steel and alloy steel. Bolts, screws and studs
      pt: ISO 898-1, Propriedades mecânicas de elementos de fixação de aço-carbono e de aço ligado. Parafusos e pernos
  - cite: ISO 7094
    reference:
      en: ISO 7094, Plain washers. Extra large series
      pt: ISO 7094, Anilhas planas. Série extralarga
  - cite: equilibrium
    reference:
      en: "Statics: it follows from the equilibrium of forces, and needs no other source"
      pt: "Estática: decorre do equilíbrio de forças e dispensa outra fonte"
  - cite: asna judgement
    reference:
      en: "asna's own judgement, model-labelled: not taken from the literature, and not reviewed by an expert"
      pt: "Critério próprio do asna, atribuído por um modelo de linguagem: não provém da literatura nem foi revisto por
        peritos"
