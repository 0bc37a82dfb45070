clauses:
  - id: Barbosa 4.1
    title: {en: "Pathologies of timber", pt: "Patologias da madeira"}
    confirmed_by: "Barbosa 4.1"
  - id: Barbosa 4.1.1
    title: {en: "Biological agents", pt: "Agentes biológicos"}
    confirmed_by: "Barbosa 4.1.1"
  - id: Barbosa 4.1.1.1
    title: {en: "Fungi", pt: "Fungos xilófagos"}
    confirmed_by: "Barbosa 4.1.1.1"
  - id: Barbosa 4.1.1.2
    title: {en: "Wood-boring beetles", pt: "Insetos de ciclo larvar"}
    confirmed_by: "Barbosa 4.1.1.2"
  - id: Barbosa 4.1.1.2.1
    title: {en: "Termites", pt: "Térmitas"}
    confirmed_by: "Barbosa 4.1.1.2.1"
  - id: Barbosa 4.1.3
    title: {en: "Structural defects", pt: "Anomalias estruturais"}
    confirmed_by: "Barbosa 4.1.3"
  - id: Barbosa 4.1.3.1
    title: {en: "Defects of traditional joints", pt: "Anomalias das ligações tradicionais"}
    confirmed_by: "Barbosa 4.1.3.1"
  - id: Barbosa 4.2
    title: {en: "Principles of repair and reinforcement", pt: "Princípios de reparação e reforço"}
    confirmed_by: "Barbosa 4.2"
  - id: Barbosa 4.2.1
    title: {en: "Repair of joints", pt: "Reparação de ligações"}
    confirmed_by: "Barbosa 4.2.1"
  - id: Barbosa 4.2.2
    title: {en: "Reinforcement of joints", pt: "Reforço de ligações"}
    confirmed_by: "Barbosa 4.2.2"
  - id: Barbosa 4.2.2.1
    title: {en: "Reinforcement of notched joints", pt: "Reforço de ligações com entalhes"}
    confirmed_by: "Barbosa 4.2.2.1"
  - id: Barbosa 4.2.2.2
    title: {en: "Reinforcement of laps", pt: "Reforço de cruzamentos"}
    confirmed_by: "Barbosa 4.2.2.2"
  - id: Barbosa 6
    title: {en: "Tests of step joints and their repairs", pt: "Ensaios de ligações com dente e das suas reparações"}
    confirmed_by: "Barbosa 6"
  - id: Silvestre 3.4.2
    title: {en: "Repair of cracks by gluing", pt: "Reparação de fendas por colagem"}
    confirmed_by: "Silvestre 3.4.2"
  - id: Silvestre 3.5
    title: {en: "Reinforcement of members", pt: "Reforço de elementos"}
    confirmed_by: "Silvestre 3.5"
  - id: Silvestre 3.5.1
    title: {en: "Conventional reinforcement of members", pt: "Reforço convencional de elementos"}
    confirmed_by: "Silvestre 3.5.1"
  - id: Silvestre 3.5.4
    title: {en: "Bracing", pt: "Contraventamento"}
    confirmed_by: "Silvestre 3.5.4"
  - id: Silvestre 3.5.5
    title: {en: "Changing the supports", pt: "Alteração dos apoios"}
    confirmed_by: "Silvestre 3.5.5"
  - id: Silvestre 3.6.1
    title: {en: "Conventional reinforcement of joints", pt: "Reforço convencional de ligações"}
    confirmed_by: "Silvestre 3.6.1"
  - id: Silvestre 5.2.1.3
    title: {en: Wear of deck boards, pt: Desgaste das tábuas do pavimento}
    confirmed_by: "Silvestre 5.2.1.3"
  - id: Silvestre 5.2.1.4
    title: {en: "Biological attack on a footbridge", pt: "Ataque biológico numa ponte pedonal"}
    confirmed_by: "Silvestre 5.2.1.4"
  - id: Silvestre 5.2.1.5
    title: {en: "Corrosion on a footbridge", pt: "Corrosão numa ponte pedonal"}
    confirmed_by: "Silvestre 5.2.1.5"
  - id: asna judgement
    title: {en: "asna's own judgement, model-labelled", pt: "Critério próprio do asna, atribuído por um modelo de linguagem"}
    confirmed_by: "asna judgement"
