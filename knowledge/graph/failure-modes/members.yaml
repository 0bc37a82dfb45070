failure_modes:
  - id: bending
    name: {en: bending, pt: flexão}
    description:
      en: The fibres break on the tensioned face, usually at a knot.
      pt: As fibras rompem na face tracionada, em geral junto a um nó.
    source: Silvestre 4.3.1.5
    indicates: insufficient-section

  - id: bending-tension
    name: {en: tension and bending, pt: flexão composta com tração}
    description:
      en: The member breaks under tension, with any bending added to it.
      pt: A peça rompe por tração, somada à flexão que exista.
    source: Silvestre 4.3.1.6
    indicates: insufficient-section

  - id: buckling
    name: {en: compression and buckling, pt: compressão e encurvadura}
    description:
      en: A compressed member crushes or, if slender, bows sideways.
      pt: Uma peça comprimida esmaga ou, se for esbelta, encurva.
    source: [Silvestre 4.3.1.7, Silvestre 4.3.1.9]
    indicates: insufficient-section

  - id: lateral-buckling
    name: {en: lateral buckling, pt: bambeamento}
    synonyms: {en: [lateral-torsional buckling], pt: [encurvadura lateral]}
    description:
      en: The compressed edge of a deep beam swings sideways, and the beam twists.
      pt: O bordo comprimido de uma viga alta desloca-se para o lado e a viga torce.
    source: Silvestre 4.3.1.9
    indicates: insufficient-section

  - id: shear
    name: {en: shear, pt: esforço transverso}
    synonyms: {en: [longitudinal shear], pt: [corte]}
    description:
      en: The member slides apart along the grain near a support, sooner where it has cracks.
      pt: A peça rompe ao longo do fio junto a um apoio, mais cedo se tiver fendas.
    source: Silvestre 4.3.1.8
    indicates: insufficient-section

  - id: bearing
    name: {en: bearing at the support, pt: compressão no apoio}
    synonyms: {en: [compression across the grain], pt: [compressão perpendicular ao fio]}
    description:
      en: The timber is crushed across the grain where it rests.
      pt: A madeira é esmagada perpendicularmente ao fio onde assenta.
    source: Silvestre 4.3.1.4
    indicates: support-damage

  - id: deflection
    name: {en: deflection, pt: deformação}
    synonyms: {en: [sag], pt: [flecha]}
    description: {en: "The sag, with creep, passes its limit.", pt: "A flecha, com a fluência, excede o limite."}
    source: Silvestre 4.3.2.1
    indicates: excessive-deflection

  - id: vibration
    name: {en: vibration, pt: vibração}
    synonyms: {en: [natural frequency], pt: [frequência própria]}
    description:
      en: The floor or deck responds too much to footsteps.
      pt: O pavimento ou o tabuleiro responde demasiado aos passos.
    source: Silvestre 4.3.2.2
    indicates: excessive-vibration
