# From findings to techniques, in the order of work. A technique is offered only for a type that it suits.
rules:
  - id: prop-what-has-failed
    when:
      - graph: $sign effect failure
      - graph: $sign suggests $pathology
      - any: [{broken: $sign}, {pathology: $pathology}]
    then: {recommend: prop, for: $pathology}
    reason:
      en: "What has failed is propped before anything else: {pathology}."
      pt: "O que rompeu escora-se antes de tudo: {pathology}."
    source: Barbosa 4.2
    examples: {fires: {symptom: heel-crack}, silent: [{failed_check: heel-shear}, {symptom: heel-crack, broken: []}]}

  - id: prop-without-margin
    when: {state: no-margin, weakness: $pathology}
    then: {recommend: prop, for: $pathology}
    reason:
      en: "No safety margin is left, so the element is propped or unloaded until it is repaired."
      pt: "Não resta margem de segurança: o elemento escora-se ou alivia-se até ser reparado."
    source: asna judgement
    examples: {fires: {failed_check: bending, utilisation: 2}, silent: {failed_check: bending, utilisation: 1.3}}

  - id: prop-at-the-support
    when: {symptom: displaced-support}
    then: {recommend: prop, for: support-damage}
    reason: {en: "The support can no longer be relied on.", pt: "Já não se pode contar com o apoio."}
    source: asna judgement
    examples: {fires: {symptom: displaced-support}, silent: {failed_check: bearing}}

  - id: find-the-extent
    when: {graph: $pathology is hidden, finding: $pathology}
    then: {recommend: investigate, for: $pathology}
    reason:
      en: "Probe or drill before trusting the section, since this hides its extent: {pathology}."
      pt: "Sonde ou perfure antes de confiar na secção, porque este ataque esconde a sua extensão: {pathology}."
    source: Barbosa 4.1.1
    examples: {fires: {symptom: cubical-cracking}, silent: {symptom: white-fibrous-wood}}

  - id: remove-the-cause
    when:
      - graph: $technique stage remove-cause
      - {graph: $technique remedies $pathology, finding: $pathology}
    then: {recommend: $technique, for: $pathology}
    reason:
      en: "No repair lasts while the cause remains: {pathology}."
      pt: "Nenhuma reparação dura enquanto a causa se mantiver: {pathology}."
    source: Barbosa 4.2
    examples: {fires: {moisture: 28}, silent: {moisture: 12}}

  - id: treat
    when:
      - graph: $technique stage treat
      - {graph: $technique remedies $pathology, finding: $pathology}
    then: {recommend: $technique, for: $pathology}
    reason:
      en: "What stays in place is treated before any repair, against: {pathology}."
      pt: "O que fica no lugar trata-se antes de qualquer reparação, contra: {pathology}."
    source: Barbosa 4.2
    examples: {fires: {symptom: mud-tubes}, silent: {symptom: open-gap}}

  - id: light-repair
    when:
      - {graph: $technique stage repair, not: {graph: $technique is structural}}
      - {graph: $technique remedies $pathology, finding: $pathology, not: {breach: $pathology}}
    then: {recommend: $technique, for: $pathology}
    reason:
      en: "It repairs this without changing how the element works: {pathology}."
      pt: "Repara isto sem alterar o funcionamento do elemento: {pathology}."
    source: Barbosa 4.2.1
    examples:
      fires: {type: single-step, symptom: open-gap}
      silent: {type: fastened-joint, breach: brittle-connection}

  - id: new-peg
    when: {symptom: loose-peg}
    then: {recommend: replace-fasteners, for: loose-fasteners}
    reason:
      en: "A peg that has shrunk for good gives way to a larger one of dry timber."
      pt: "Uma cavilha que retraiu de vez dá lugar a outra mais grossa, de madeira seca."
    source: Barbosa 4.2.1
    examples: {fires: {symptom: loose-peg}, silent: {symptom: loose-nuts}}

  - id: better-detail
    when:
      - {graph: $technique stage repair, not: {graph: $technique is structural}}
      - {graph: $technique remedies $pathology, breach: $pathology}
    then: {recommend: $technique, for: $pathology, optional: true}
    reason:
      en: "No check requires it, but it guards against: {pathology}."
      pt: "Nenhuma verificação o exige, mas previne: {pathology}."
    source: Cruz and Santos 6
    examples: {fires: {type: fastened-joint, breach: brittle-connection}, silent: {type: fastened-joint}}

  # Sizing verifies each of these for the whole element, and rules out those that do not serve.
  - id: reinforce
    when:
      - {weakness: $pathology, graph: $technique remedies $pathology}
      - graph: $technique is structural
      - graph: $technique is sized
    then: {recommend: $technique, for: $pathology}
    reason: {en: "It remedies: {pathology}.", pt: "Resolve: {pathology}."}
    source: Barbosa 4.2.2
    examples: {fires: {type: single-step, symptom: heel-crack}, silent: {type: single-step, breach: poor-geometry}}

  - id: resist-the-failure-mode
    when:
      - {failed_check: $mode, graph: $technique resists $mode}
      - graph: $mode indicates $pathology
    then: {recommend: $technique, for: $pathology}
    reason: {en: "It works against the mode that fails: {mode}.", pt: "Atua sobre o modo de rotura em causa: {mode}."}
    source: Silvestre 3.6.1
    examples: {fires: {type: column, failed_check: buckling}, silent: {type: column}}

  # Nothing verifies these, so where a check fails they are offered only if they resist its mode.
  - id: reinforce-by-specialist
    when:
      - {weakness: $pathology, graph: $technique remedies $pathology, utilisation: {at_most: 1}}
      - {graph: $technique is structural, not: {graph: $technique is sized}}
    then: {recommend: $technique, for: $pathology}
    reason: {en: "It remedies: {pathology}.", pt: "Resolve: {pathology}."}
    source: Barbosa 4.2.2
    examples:
      fires: {type: single-step, symptom: heel-crack}
      silent: {type: beam, failed_check: shear, utilisation: 1.5}

  - id: any-mode-in-query
    when:
      - {query: true, weakness: insufficient-joint-capacity, utilisation: {at_most: 1}}
      - {type: $type, graph: $type fails_by $mode}
      - graph: $technique resists $mode
      - graph: $technique is structural
    then: {recommend: $technique, for: insufficient-joint-capacity}
    reason: {en: "It serves if this is what governs: {mode}.", pt: "Serve se for isto o que condiciona: {mode}."}
    source: Silvestre 3.6.1
    examples:
      fires: {type: single-step, pathology: insufficient-joint-capacity}
      silent: {type: single-step, pathology: joint-gap}

  - id: renew-the-reinforcement
    when: {reinforcement: $technique, graph: $technique is structural, utilisation: {above: 1}}
    then: {recommend: $technique}
    reason:
      en: "The one in place is not enough, and a new one of the same kind can take its place."
      pt: "O reforço existente não basta, e pode dar lugar a um novo do mesmo tipo."
    source: Barbosa 4.2.1
    examples:
      fires: {type: single-step, reinforcement: heel-strap, utilisation: 1.3}
      silent: {type: single-step, reinforcement: heel-strap, utilisation: 0.8}

  - id: tie-the-joint
    when: {type: step-joint, diagnosis: load-reversal, graph: $technique remedies load-reversal}
    then: {recommend: $technique, for: load-reversal}
    reason:
      en: "Uplift or earthquake needs a tie across a step joint."
      pt: "O levantamento ou o sismo exigem uma amarração da ligação com dente."
    source: Barbosa 4.2.2.1
    examples: {fires: {type: single-step, seismic: true}, silent: {type: single-step, seismic: false}}

  - id: brace
    when: {finding: missing-bracing, graph: $technique remedies missing-bracing}
    then: {recommend: $technique, for: missing-bracing}
    reason:
      en: "A structure that leans goes on leaning until it is braced."
      pt: "Uma estrutura desaprumada continua a inclinar-se até ser contraventada."
    source: Silvestre 3.5.4
    examples: {fires: {type: column, symptom: lean}, silent: {type: column, symptom: sag}}

  - id: keep-watch
    when:
      - graph: $technique stage maintain
      - {graph: $technique remedies $pathology, finding: $pathology}
    then: {recommend: $technique, for: $pathology}
    reason:
      en: "To see in time whether this worsens: {pathology}."
      pt: "Para ver a tempo se isto se agrava: {pathology}."
    source: Barbosa 4.1.3
    judgement: true
    examples: {fires: {breach: poor-geometry}, silent: {symptom: open-gap}}

  - id: watch-old-damage
    when:
      any:
        - dormant: $pathology
        - - {graph: $sign effect failure, symptom: $sign, not: {broken: $sign}}
          - graph: $sign suggests $pathology
    then: {recommend: monitor, for: $pathology}
    reason:
      en: "To see in time whether this worsens: {pathology}."
      pt: "Para ver a tempo se isto se agrava: {pathology}."
    source: asna judgement
    examples:
      fires: [{symptom: spongy-surface, moisture: 12}, {symptom: fracture, broken: []}]
      silent: {symptom: fracture}

  - id: step-needed-first
    when: {graph: $technique requires $step, not: {graph: $step is structural}}
    then: {prerequisite: $step, for: $technique}
    reason:
      en: "The chosen repair cannot be made without it: {technique}."
      pt: "A reparação escolhida exige-o: {technique}."
    source: Barbosa 4.2
    judgement: true
    examples: {fires: {type: single-step}}

  - id: nothing-fits
    when: {fails: true}
    then: {fallback: prop}
    reason:
      en: "No reinforcement on offer is enough. Prop or unload the element until a specialist has redesigned it."
      pt: "Nenhum dos reforços disponíveis basta. Escore ou alivie o elemento até que um especialista o reprojete."
    source: asna judgement
    examples: {fires: {failed_check: bending}, silent: {}}

  - id: tie-as-well
    when: {type: step-joint, seismic: true, diagnosis: load-reversal}
    then: {fallback: internal-bolt, for: load-reversal}
    reason:
      en: "The chosen reinforcement does not hold the joint together in an earthquake, so it is tied as well."
      pt: "O reforço escolhido não mantém a ligação unida durante um sismo, pelo que esta é também amarrada."
    source: Barbosa 4.2.2.1
    examples: {fires: {type: single-step, seismic: true}, silent: {type: single-step, seismic: false}}

  - id: brace-as-well
    when: {finding: missing-bracing}
    then: {fallback: bracing, for: missing-bracing}
    reason:
      en: "The chosen reinforcement does not stop the lean, so the structure is braced as well."
      pt: "O reforço escolhido não trava o desaprumo, pelo que a estrutura é também contraventada."
    source: Silvestre 3.5.4
    examples: {fires: {symptom: lean}, silent: {symptom: sag}}
