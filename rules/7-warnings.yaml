# What the engineer should know about a technique that is offered.
rules:
  - id: stiffening-moves-forces
    when: {graph: $technique stiffness high}
    then: {warn: $technique}
    reason:
      en: "It stiffens the element markedly, so forces will move: check the neighbouring members and joints."
      pt: "Rigidifica muito o elemento, pelo que os esforços se redistribuem: verifique as peças e ligações vizinhas."
    source: Barbosa 4.2.2
    examples: {fires: {type: single-step}}

  - id: timber-has-decayed
    when:
      any:
        - decay_depth: {above: 0}
        - - {finding: $pathology, graph: $pathology group biological}
          - {graph: $pathology leads_to insufficient-section, unless: {decay_depth: {at_most: 0}}}
    then: {state: decayed}
    reason: {en: "Part of the timber has decayed.", pt: "Parte da madeira está degradada."}
    source: Barbosa 4.1.1
    examples:
      fires: [{decay_depth: 10}, {pathology: brown-rot}]
      silent: [{symptom: surface-stain}, {symptom: exit-holes, decay_depth: 0}]

  - id: sound-timber-only
    when:
      state: decayed
      any:
        - {graph: $technique is structural, not: {graph: $technique named replace-member}}
        - graph: [$technique named replace-fasteners, $technique named crack-bolts, $technique named cross-grain-screws]
    then: {warn: $technique}
    reason:
      en: "Cut back the decay first: fasteners and bonds go into sound timber only."
      pt: "Remova primeiro a madeira degradada: ligadores e colagens só se fazem em madeira sã."
    source: Silvestre 3.5.1
    examples: {fires: {decay_depth: 10}, silent: {decay_depth: 0}}

  - id: wedges-of-the-same-timber
    then: {warn: wedges}
    reason:
      en: "Cut the wedges from the same species, at the same moisture, and fix them so that they cannot work loose."
      pt: "Use cunhas da mesma espécie e com o mesmo teor de água, e fixe-as para que não se soltem."
    source: Barbosa 4.2.2.1
    examples: {fires: {type: single-step}}

  - id: bolts-across-the-joint
    then: {warn: internal-bolt}
    reason:
      en: "Set paired bolts side by side across the joint; along it, they make it stiff and brittle."
      pt: "Disponha os varões lado a lado, na transversal; ao longo da peça, tornam a ligação rígida e frágil."
    source: Barbosa 4.2.2.1
    examples: {fires: {type: single-step}}

  - id: screwed-heel-is-softer
    when: {symptom: heel-crack}
    then: {warn: heel-screws}
    reason:
      en: "In tests, screwed heels reached 5 to 17 % less than new joints, at about half the stiffness."
      pt: "Em ensaio, os talões aparafusados ficaram 5 a 17 % abaixo das ligações novas, com cerca de metade
        da rigidez."
    source: Barbosa 6
    examples: {fires: {type: single-step, symptom: heel-crack}, silent: {type: single-step, failed_check: heel-shear}}

  - id: untied-in-an-earthquake
    when:
      type: step-joint
      seismic: true
      graph: $technique is structural
      not: {graph: $technique remedies load-reversal}
    then: {warn: $technique}
    reason:
      en: "It does not tie the joint against an earthquake: a tie is still needed."
      pt: "Não amarra a ligação contra o sismo: a amarração continua a ser necessária."
    source: Barbosa 4.2.2.1
    examples: {fires: {type: single-step, seismic: true}, silent: {type: single-step, seismic: false}}

  - id: dry-before-bonding
    when: {graph: $technique is bonded, moisture: {above: 15}}
    then: {warn: $technique}
    reason:
      en: "The timber is moist for bonding: check the adhesive's limit, and let the timber dry first."
      pt: "A madeira está húmida para colar: confirme o limite da cola e deixe a madeira secar primeiro."
    source: Silvestre 3.4.2
    judgement: true
    examples: {fires: {moisture: 18}, silent: {moisture: 12}}

  - id: stainless-fasteners
    when: {any: [{exposure: marine}, {tannic: true, service_class: {at_least: 2}}]}
    then: {warn: replace-fasteners}
    reason:
      en: "Plain steel will rust again here: use stainless steel."
      pt: "Aqui o aço corrente volta a enferrujar: use aço inoxidável."
    source: asna judgement
    examples: {fires: {exposure: marine}, silent: {exposure: interior, service_class: 1}}

  - id: biocide-in-the-sea
    when: {not: {state: on-land}}
    then: {warn: preservative-treatment}
    reason:
      en: "Treat only above the highest tide: below it, a biocide washes out into the sea."
      pt: "Trate só acima da preia-mar: abaixo dela, o biocida é arrastado para o mar."
    source: asna judgement
    examples: {fires: {use_class: 5}, silent: {use_class: 4}}

  - id: cannot-be-kept-dry
    when: {use_class: {at_least: 4}}
    then: {warn: stop-moisture}
    reason:
      en: "Timber in the ground or in fresh water cannot be dried: isolate it, or count on decay going on."
      pt: "A madeira no solo ou em água doce não se consegue secar: isole-a, ou conte com a continuação da degradação."
    source: Silvestre 5.2.1.4
    judgement: true
    examples: {fires: {use_class: 4}, silent: {use_class: 2}}
