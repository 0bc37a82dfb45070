clauses:
  - id: EN 1993-1-1 6.2.3
    title: {en: "Steel in tension", pt: "Aço à tração"}
    unconfirmed:
      en: "The factor 0.9 on the net section, the steels' strengths, and γ_M0 = 1.1 for stainless steel."
      pt: "O fator 0,9 da secção útil, as resistências dos aços e γ_M0 = 1,1 para o aço inoxidável."
  - id: EN 1993-1-1 6.2.5
    title: {en: "Steel in bending", pt: "Aço à flexão"}
    unconfirmed:
      en: "The use of the plastic moment of a flat bar."
      pt: "O uso do momento plástico de uma barra chata."
  - id: EN 1993-1-1 6.3.1
    title: {en: "Buckling of steel", pt: "Encurvadura do aço"}
    unconfirmed:
      en: "Buckling curve c and its imperfection factor of 0.49."
      pt: "A curva de encurvadura c e o seu fator de imperfeição de 0,49."
  - id: EN 1993-1-8 3.10.2
    title: {en: "Block tearing of a plate", pt: "Rotura em bloco de uma chapa"}
    unconfirmed:
      en: "The formula for a symmetric group."
      pt: "A fórmula para um grupo simétrico."
  - id: EN 1993-1-8 Table 3.3
    title: {en: "Distances of holes in steel", pt: "Distâncias dos furos no aço"}
    unconfirmed:
      en: "The least distances of 1.2, 2.2 and 2.4 hole diameters."
      pt: "As distâncias mínimas de 1,2, 2,2 e 2,4 diâmetros do furo."
  - id: EN 1993-1-8 Table 3.4
    title: {en: "Resistance of bolts", pt: "Resistência dos parafusos"}
    unconfirmed:
      en: "The factors for shear, tension and bearing, and the stress areas."
      pt: "Os fatores de corte, tração e esmagamento e as áreas resistentes."
