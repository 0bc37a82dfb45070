clauses:
  - id: Barbosa 5.4
    title: {en: "Reinforcement of scarfs", pt: "Reforço de empalmes"}
    confirmed_by: "Barbosa 5.4"
  - id: Barbosa (88)
    title: {en: "Pull-out of a glued rod", pt: "Arranque de um varão colado"}
    confirmed_by: "Barbosa (88)"
  - id: Barbosa Table 7
    title: {en: "Bond strength by length of anchorage", pt: "Resistência de aderência em função da ancoragem"}
    confirmed_by: "Barbosa Table 7"
  - id: Barbosa (89)
    title: {en: "Tension in the timber around a glued rod", pt: "Tração da madeira em redor de um varão colado"}
    confirmed_by: "Barbosa (89)"
  - id: Barbosa (90)
    title: {en: "The timber that each rod has to itself", pt: "Área de influência de cada varão"}
    confirmed_by: "Barbosa (90)"
  - id: Barbosa (92)
    title: {en: "Yield of a glued rod", pt: "Cedência de um varão colado"}
    confirmed_by: "Barbosa (92)"
  - id: Barbosa (93)
    title: {en: "The force in each glued rod", pt: "Força em cada varão colado"}
    confirmed_by: "Barbosa (93)"
  - id: Barbosa (94)
    title: {en: "The pull that a splayed cut adds", pt: "Tração acrescida por um corte oblíquo"}
    confirmed_by: "Barbosa (94)"
  - id: EN 1993-1-1 6.2.1
    title: {en: "Steel under combined forces", pt: "Aço sob esforços combinados"}
    unconfirmed:
      en: "The clause for adding the utilisations linearly, which errs on the safe side."
      pt: "A cláusula da soma linear das taxas de utilização, que está do lado da segurança."
  - id: EN 1993-1-11 6.2
    title: {en: "Resistance of a wire rope", pt: "Resistência de um cabo de aço"}
    unconfirmed:
      en: "The divisor 1.5·γ_R with γ_R = 1, the factors 0.9 and 0.8 for the ends, and the catalogue's breaking forces."
      pt: "O divisor 1,5·γ_R com γ_R = 1, os fatores 0,9 e 0,8 dos terminais e as forças de rotura do catálogo."
