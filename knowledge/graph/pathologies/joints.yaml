pathologies:
  - id: joint-gap
    name: {en: gap in the joint, pt: folga na ligação}
    synonyms: {en: [loss of contact], pt: [folgas, falta de contacto]}
    description:
      en: Faces that no longer bear, from shrinkage or poor cutting. The joint is far less stiff, and what still touches
        is overloaded.
      pt: Faces que deixaram de apoiar, por retração ou má execução. A ligação perde muita rigidez e o que ainda toca
        fica sobrecarregado.
    source: [Barbosa 4.1.3.1, Barbosa 4.2.2.1]
    group: joint
    shows: [open-gap]
    affects: [joint]
    leads_to: [face-crushing]

  - id: heel-shear-failure
    name: {en: shear failure of the heel, pt: rotura por corte do talão}
    synonyms: {en: [heel failure], pt: [corte do talão, rotura do talão]}
    description:
      en: The timber behind a notch shears along the grain, with no warning. A truss that loses its heel thrusts on the
        walls.
      pt: A madeira atrás do entalhe rompe por corte ao longo do fio, sem aviso. A asna que perde o talão empurra as
        paredes.
    source: [Barbosa 4.2.1, Barbosa 4.2.2.1]
    group: joint
    shows: [heel-crack]
    affects: [step-joint, housed-joint, hooked-scarf, keyed-scarf, splayed-keyed-scarf, double-keyed-scarf]

  - id: face-crushing
    name: {en: crushing of the bearing face, pt: esmagamento da face de contacto}
    synonyms: {en: [notch crushing], pt: [esmagamento do entalhe, esmagamento]}
    description:
      en: A contact face too small for its force yields, and the joint settles.
      pt: Uma face de contacto pequena para o esforço cede e a ligação assenta.
    source: Barbosa 4.2.2.1.2
    group: joint
    shows: [crushed-face]
    affects: [joint]

  - id: notch-splitting
    name: {en: splitting at a notch, pt: fendimento no entalhe}
    synonyms: {en: [notch failure], pt: [rotura no entalhe]}
    description:
      en: Shear at a sudden change of depth pulls the grain apart at the inner corner, and the crack runs.
      pt: O esforço transverso numa mudança brusca de altura abre o fio no canto interior, e a fenda propaga-se.
    source: [Barbosa 4.2.2.2, Barbosa 5.3]
    group: joint
    shows: [notch-split]
    affects: [notched, lap, scarf, coupling, member]

  - id: load-reversal
    name: {en: load reversal, pt: inversão de esforços}
    synonyms: {en: [uplift], pt: [levantamento, arrancamento pelo vento]}
    description:
      en: Wind or an earthquake pulls on a joint that works only by contact.
      pt: O vento ou um sismo traciona uma ligação que só funciona por contacto.
    source: Barbosa 4.2.2.1
    group: joint
    affects: [notched, lap, scarf]

  - id: insufficient-joint-capacity
    name: {en: insufficient joint capacity, pt: capacidade insuficiente da ligação}
    synonyms: {en: [weak joint, undersized joint], pt: [ligação subdimensionada]}
    description:
      en: The joint, as it stands, cannot pass its design force with the required margin.
      pt: A ligação, tal como está, não transmite o esforço de cálculo com a margem exigida.
    source: Barbosa 4.1.3.1
    group: joint
    affects: [joint]
    leads_to: [rupture, heel-shear-failure]

  - id: poor-geometry
    name: {en: poor geometry, pt: geometria inadequada}
    synonyms: {en: [bad proportions], pt: [erro de conceção do entalhe, geometria deficiente]}
    description:
      en: A notch, heel or lap outside the proportions that its design model assumes.
      pt: Entalhe, talão ou sobreposição fora das proporções que o modelo de cálculo pressupõe.
    source: [Barbosa 4.1.3.1, Barbosa 3.1.1.1]
    group: joint
    affects: [notched, lap, scarf, coupling]

  - id: misplaced-scarf
    name: {en: misplaced scarf, pt: empalme mal localizado}
    synonyms: {en: [scarf in bending], pt: [empalme em zona fletida]}
    description:
      en: A scarf where bending is high. It opens, sags, and can part.
      pt: Empalme numa zona de flexão elevada. Abre, deforma-se e pode separar-se.
    source: [Barbosa 4.1.3.1, Barbosa 4.2.2.3]
    group: joint
    affects: [scarf]
    leads_to: [rupture]

  - id: loose-fasteners
    name: {en: loose fasteners, pt: ligadores soltos}
    synonyms: {en: [slack bolts], pt: [ligadores desapertados, falta de aperto]}
    description:
      en: Shrinkage has freed the nuts or pegs. The joint slips more, and its bolts have no rope effect until they are
        tightened.
      pt: A retração soltou as porcas ou as cavilhas. A ligação desliza mais e os parafusos ficam sem efeito de corda
        até serem reapertados.
    source: [Barbosa 4.1.3.1, Cruz and Santos 6]
    group: joint
    shows: [loose-nuts, loose-peg]
    affects: [joint, member]

  - id: corroded-fasteners
    name: {en: corroded fasteners, pt: ligadores corroídos}
    synonyms: {en: [corroded steel], pt: [corrosão dos ligadores, corrosão de elementos metálicos]}
    description:
      en: Steel lost to rust, fastest near the sea and in damp, acid timber.
      pt: Aço perdido por corrosão, mais depressa junto ao mar e em madeira húmida e ácida.
    source: [Silvestre 5.2.1.5, Barbosa 4.2.1]
    group: joint
    shows: [rust]
    affects: [joint, member]
    leads_to: [insufficient-joint-capacity]

  - id: missing-fasteners
    name: {en: missing fasteners, pt: falta de ligadores}
    synonyms: {en: [absent fasteners], pt: [ligadores em falta]}
    description:
      en: The fasteners that remain carry more than was meant, and off centre.
      pt: Os ligadores que restam suportam mais do que o previsto, e com excentricidade.
    source: Barbosa 4.1.3.1
    group: joint
    shows: [missing-fasteners]
    affects: [joint, member]
    leads_to: [insufficient-joint-capacity]

  - id: washer-crushing
    name: {en: crushing under washers, pt: esmagamento sob as anilhas}
    synonyms: {en: [undersized washers], pt: [anilhas insuficientes]}
    description:
      en: Small or absent washers let heads and nuts sink across the grain.
      pt: Anilhas pequenas ou ausentes deixam as cabeças e as porcas afundar-se na madeira.
    source: Barbosa 4.1.3.1
    group: joint
    shows: [sunken-washers]
    affects: [joint, member]
    leads_to: [loose-fasteners]

  - id: poor-fastener-spacing
    name: {en: poor fastener spacing, pt: espaçamento insuficiente dos ligadores}
    synonyms: {en: [short end distance], pt: [afastamento insuficiente, distância ao topo insuficiente]}
    description:
      en: Fasteners too near each other, an edge or an end, so that the timber can split or tear out as a block.
      pt: Ligadores demasiado próximos entre si, do bordo ou do topo, pelo que a madeira pode fender ou romper em bloco.
    source: Barbosa 4.1.3.1
    group: joint
    affects: [joint]
    leads_to: [brittle-connection]

  - id: brittle-connection
    name: {en: brittle connection, pt: ligação frágil}
    synonyms: {en: [brittle failure, stocky bolts], pt: [rotura frágil, parafusos pouco esbeltos]}
    description:
      en: The timber would split before the fasteners bend. Stocky bolts did so in tests, even at the code's spacings.
      pt: A madeira fenderia antes de os ligadores fletirem. Aconteceu em ensaios com parafusos pouco esbeltos, mesmo
        com os espaçamentos regulamentares.
    source: Cruz and Santos 6
    group: joint
    affects: [joint]
