techniques:
  - id: heel-screws
    name: {en: heel screws, pt: parafusos no talão}
    synonyms:
      en: [heel stitching, self-tapping screws in the heel]
      pt: [consolidação do talão, parafusos autoperfurantes no talão]
    description:
      en: Screws across the heel's shear plane carry the thrust into the body of the tie. They do nothing for a crushed
        face.
      pt: Parafusos que atravessam o plano de corte do talão levam o impulso ao corpo da linha. Não corrigem uma face
        esmagada.
    source: [Barbosa 4.2.2.1, Barbosa 5.1]
    stage: repair
    sized_by: heel-screws
    structural: true
    ratings: {reversibility: 4, intrusiveness: 2, visibility: 1, stiffness: 2, ductility: 4, skill: 2}
    remedies: [heel-shear-failure]
    resists: [heel-shear, lower-heel-shear]
    suits: [step-joint]
    steps:
      - en: Check that the heel and the tie under it are sound. If the heel has slid, prop the truss and clamp it back.
        pt: Confirmar que o talão e a linha sob ele estão sãos. Se o talão deslizou, escorar a asna e repô-lo com
          grampos.
      - en: Mark the positions as drawn, and drill pilot holes.
        pt: Marcar as posições conforme o desenho e fazer a pré-furação.
      - en: Drive each screw flush in one pass, without stripping its thread.
        pt: Cravar cada parafuso de uma só vez, até ficar à face, sem moer a rosca.
    maintenance:
      - task:
          en: Look for new cracks, slip or gaps round the repair.
          pt: Procurar novas fendas, deslizamentos ou folgas junto à reparação.
        every_months: 24
        first_after_months: 12

  - id: heel-strap
    name: {en: heel strap, pt: braçadeira do talão}
    synonyms: {en: [tension strap, heel rods], pt: [braçadeira, braçadeira com varões roscados]}
    description:
      en: Two threaded rods run from a plate on the end of the heel to a plate notched into the tie's underside, and
        carry all the thrust.
      pt: Dois varões roscados ligam uma chapa no topo do talão a outra entalhada na face inferior da linha, e resistem
        a todo o impulso.
    source: [Barbosa 4.2.2.1, Barbosa 5.1]
    stage: repair
    sized_by: heel-strap
    structural: true
    ratings: {reversibility: 4, intrusiveness: 3, visibility: 4, stiffness: 2, ductility: 4, skill: 3}
    remedies: [heel-shear-failure]
    resists: [heel-shear, lower-heel-shear]
    suits: [step-joint]
    steps:
      - en: Dress a flat seat on the end of the heel, and cut the anchor notch in sound timber under the tie.
        pt: Regularizar um assento no topo do talão e abrir o entalhe de ancoragem em madeira sã, sob a linha.
      - en: Fit both plates, and a rod on each side of the tie.
        pt: Colocar as duas chapas e um varão de cada lado da linha.
      - en: Tighten the rods in turn until the faces bear, and lock the nuts.
        pt: Apertar os varões alternadamente até as faces encostarem e travar as porcas.
    maintenance:
      - &tighten
        task:
          en: Retighten the nuts at the end of the dry season, as the timber shrinks.
          pt: Reapertar as porcas no fim da estação seca, à medida que a madeira retrai.
        every_months: 24
        first_after_months: 6
      - &steel
        task:
          en: Look for rust, and make good the steel's coating.
          pt: Procurar corrosão e retocar a proteção do aço.
        every_months: 60

  - id: internal-bolt
    name: {en: internal bolt, pt: varão interior}
    synonyms: {en: [through bolt, heel bolt], pt: [varão, parafuso interior, parafuso atravessante]}
    description:
      en: A bolt square to the rafter ties it to the tie, against uplift and earthquake. Where the notch is unsound it
        must carry the whole force.
      pt: Um varão perpendicular à perna liga-a à linha, contra o levantamento e o sismo. Se o entalhe não estiver são,
        tem de resistir a todo o esforço.
    source: [Barbosa 4.2.2.1, Barbosa 5.1]
    stage: repair
    sized_by: internal-bolt
    structural: true
    ratings: {reversibility: 4, intrusiveness: 3, visibility: 2, stiffness: 2, ductility: 5, skill: 2}
    remedies: [load-reversal, heel-shear-failure, face-crushing]
    resists: [uplift, heel-shear, lower-heel-shear, face-crushing]
    suits: [step-joint]
    steps:
      - en: Drill through rafter and tie, square to the rafter. Set a pair side by side across the joint, never one
          behind the other.
        pt: Furar a perna e a linha, perpendicularmente à perna. Colocar um par lado a lado, na transversal, nunca um
          atrás do outro.
      - en: Cut a flat seat for the lower washer, fit the bolt, and tighten.
        pt: Abrir um assento plano para a anilha inferior, colocar o varão e apertar.
    maintenance:
      - *tighten
      - *steel

  - id: v-plates
    name: {en: V-plates, pt: esquadros metálicos}
    synonyms: {en: [stirrups, V-shaped plates], pt: [esquadro, esquadros, chapas em V]}
    description:
      en: A V of steel on each side, bolted through rafter and tie, carries the whole force past the notch.
      pt: Um V de aço de cada lado, aparafusado através da perna e da linha, transmite todo o esforço sem passar pelo
        entalhe.
    source: [Barbosa 4.2.2.1, Barbosa 5.1]
    stage: repair
    sized_by: v-plates
    structural: true
    ratings: {reversibility: 4, intrusiveness: 3, visibility: 5, stiffness: 4, ductility: 4, skill: 3}
    remedies: [heel-shear-failure, face-crushing, load-reversal, insufficient-joint-capacity]
    resists: [heel-shear, lower-heel-shear, face-crushing, seat-crushing, uplift, tie-net-section, no-load-path]
    suits: [step-joint]
    steps:
      - en: Make the plates to the angle measured on site, and pack the narrower member flush.
        pt: Fabricar as chapas com o ângulo medido em obra e calçar a peça mais estreita até ficar à face.
      - en: Clamp them on, and drill through sound timber with the plates as templates.
        pt: Fixá-las com grampos e furar a madeira sã usando as chapas como gabarito.
      - {en: "Fit the bolts, and tighten them evenly.", pt: Colocar os parafusos e apertá-los por igual.}
    maintenance:
      - *tighten
      - *steel

  - id: rigid-stirrup
    name: {en: rigid stirrup, pt: braçadeira rígida}
    synonyms: {en: [binding strip, clamp], pt: [abraçadeira rígida]}
    description:
      en: A stiff collar round rafter and tie, usual in the 1800s. Of the ties tested it could deform least, and it
        is a last resort.
      pt: Aro rígido em redor da perna e da linha, corrente no século XIX. Foi o reforço ensaiado com menor capacidade
        de deformação, e é um último recurso.
    source: Barbosa 4.2.2.1
    stage: repair
    structural: true
    specialist: true
    ratings: {reversibility: 4, intrusiveness: 2, visibility: 5, stiffness: 5, ductility: 2, skill: 3}
    remedies: [load-reversal]
    resists: [uplift]
    suits: [step-joint]
    steps:
      - en: Cut shallow seats, square to the rafter, in both members.
        pt: Abrir assentos pouco fundos nas duas peças, perpendiculares à perna.
      - {en: "Close the stirrup round them, and tighten it.", pt: Fechar a braçadeira em redor das peças e apertá-la.}
    maintenance:
      - *tighten
      - *steel

  - id: steel-cable
    name: {en: steel cable, pt: cabo de aço}
    synonyms: {en: [wire rope, cable tie], pt: [cabo, tirante de cabo]}
    description:
      en: A tensioned loop of wire rope takes the force that a heel or a peg no longer can.
      pt: Um laço de cabo tensionado recebe o esforço a que o talão ou a cavilha já não resiste.
    source: [Barbosa 4.2.2.1.1, Barbosa 5.1]
    stage: repair
    sized_by: steel-cable
    structural: true
    ratings: {reversibility: 4, intrusiveness: 3, visibility: 4, stiffness: 1, ductility: 3, skill: 3}
    remedies: [heel-shear-failure, insufficient-joint-capacity]
    resists: [heel-shear, lower-heel-shear, fastener-shear]
    suits: [step-joint, mortise-tenon]
    steps:
      - en: Fit the anchorage in sound timber, and plates wherever the cable would bite.
        pt: Montar a ancoragem em madeira sã, e chapas onde o cabo pudesse ferir a peça.
      - en: Pass the cable, tension both legs equally, and lock the tensioners.
        pt: Passar o cabo, tensionar os dois ramos por igual e travar os esticadores.
    maintenance:
      - *tighten
      - *steel

  - id: cfrp-wrap
    name: {en: carbon fibre wrap, pt: manta de CFRP}
    synonyms: {en: [CFRP, carbon fiber], pt: [fibra de carbono, manta de carbono]}
    description:
      en: Bonded strips of carbon fabric round the joint add strength and damping. It is costly, and cannot be undone.
      pt: Faixas de manta de carbono coladas em redor da ligação aumentam a resistência e a dissipação. É cara e
        irreversível.
    source: Barbosa 4.2.2.1
    stage: repair
    structural: true
    bonded: true
    specialist: true
    ratings: {reversibility: 1, intrusiveness: 4, visibility: 4, stiffness: 4, ductility: 3, skill: 5}
    remedies: [load-reversal]
    resists: [uplift]
    suits: [step-joint]
    steps:
      - en: Round the corners, and sand and prime the dry timber.
        pt: Bolear as arestas, lixar a madeira seca e aplicar o primário.
      - en: Lay the strips in resin, and keep the joint still until it has cured.
        pt: Aplicar as faixas com resina e manter a ligação imóvel até à cura.
    maintenance:
      - task:
          en: Look for opening glue lines, and check that the timber is still dry.
          pt: Procurar descolamentos e confirmar que a madeira continua seca.
        every_months: 12
