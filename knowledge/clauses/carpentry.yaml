clauses:
  - id: DIN EN 1995-1-1/NA NA.12.3
    title: {en: Joints with oak pegs, pt: Ligações com cavilhas de carvalho}
    unconfirmed:
      en: The coefficient of 9.5 in a peg's resistance. The clause and its limits are known only from a published
        summary (Eichbaum, "Zimmermannsmäßige Verbindungen - Holznägel").
      pt: O coeficiente 9,5 na resistência da cavilha. A cláusula e os seus limites só são conhecidos por um resumo
        publicado (Eichbaum, "Zimmermannsmäßige Verbindungen - Holznägel").
  - id: EN 1995-1-1 6.5.2
    title: {en: Beams with a notch at the support, pt: Vigas com entalhe no apoio}
    confirmed_by: "Limtreboka worked examples, no. 16"
  - id: EN 1995-1-1 6.1.5
    title: {en: Compression across the grain, pt: Compressão perpendicular ao fio}
    confirmed_by: "Silvestre 5.6.1.4"
  - id: Barbosa (33)
    title: {en: "Force across a mortised member", pt: "Força perpendicular à peça com mecha"}
    confirmed_by: "Barbosa (33)"
  - id: Barbosa (34)
    title: {en: "Force along a mortised member", pt: "Força paralela à peça com mecha"}
    confirmed_by: "Barbosa (34)"
  - id: Barbosa (36)
    title: {en: "Dovetail in compression", pt: "Cauda de andorinha à compressão"}
    confirmed_by: "Barbosa (36)"
  - id: Barbosa (37)
    title: {en: "Area of the shoulders", pt: "Área dos ombros"}
    confirmed_by: "Barbosa (37)"
  - id: Barbosa (38)
    title: {en: "Shear of a dovetail in tension", pt: "Corte da cauda de andorinha tracionada"}
    confirmed_by: "Barbosa (38)"
  - id: Barbosa (42)
    title: {en: "Corner lap in compression", pt: "Meio fio de ponta à compressão"}
    confirmed_by: "Barbosa (42)"
  - id: Barbosa (46)
    title: {en: "Crushing in a cross lap", pt: "Esmagamento na cruz a meio fio"}
    confirmed_by: "Barbosa (46)"
  - id: Barbosa (48)
    title: {en: "Tee lap in compression", pt: "Meio fio de encontro à compressão"}
    confirmed_by: "Barbosa (48)"
  - id: Barbosa (51)
    title: {en: "Crushing in a housed joint", pt: "Esmagamento na ligação em rebaixo"}
    confirmed_by: "Barbosa (51)"
  - id: Barbosa (55)
    title: {en: "Scarf in compression", pt: "Empalme à compressão"}
    confirmed_by: "Barbosa (55)"
  - id: Barbosa (56)
    title: {en: "Stub-tenon splice in compression", pt: "União com macho à compressão"}
    confirmed_by: "Barbosa (56)"
  - id: Barbosa (57)
    title: {en: "Bridle splice in compression", pt: "União com respiga e mecha à compressão"}
    confirmed_by: "Barbosa (57)"
  - id: Barbosa (62)
    title: {en: "Bearing on the step or key of a scarf", pt: "Compressão no dente ou no batente do empalme"}
    confirmed_by: "Barbosa (62)"
  - id: Barbosa (64)
    title: {en: "Bearing on the key of a splayed scarf", pt: "Compressão no batente do entalhe com ângulo"}
    confirmed_by: "Barbosa (64)"
  - id: Barbosa (65)
    title: {en: "Shear behind the step of a scarf", pt: "Corte atrás do dente do empalme"}
    confirmed_by: "Barbosa (65)"
  - id: Barbosa (66)
    title: {en: "Length of a splayed scarf's shear plane", pt: "Comprimento do plano de corte do entalhe com ângulo"}
    confirmed_by: "Barbosa (66)"
  - id: Barbosa (76)
    title: {en: "Force in the reinforcement of a notch", pt: "Força no reforço de um entalhe"}
    confirmed_by: "Barbosa (76)"
  - id: Barbosa 2.3.1
    title: {en: "Notched joints", pt: "Entalhes"}
    confirmed_by: "Barbosa 2.3.1"
  - id: Barbosa 3.1.1.1.4
    title: {en: "Proportions of a tenon", pt: "Dimensões da respiga"}
    confirmed_by: "Barbosa 3.1.1.1.4"
  - id: Barbosa 3.2.1.1
    title: {en: "Proportions of a dovetail", pt: "Geometria da cauda de andorinha"}
    confirmed_by: "Barbosa 3.2.1.1"
  - id: Barbosa 3.2.2.1
    title: {en: "Proportions of a corner lap", pt: "Geometria do meio fio de ponta"}
    confirmed_by: "Barbosa 3.2.2.1"
  - id: Barbosa 3.2.3.1
    title: {en: "Proportions of a cross lap", pt: "Geometria da cruz a meio fio"}
    confirmed_by: "Barbosa 3.2.3.1"
  - id: Barbosa 3.2.4.1
    title: {en: "Proportions of a tee lap", pt: "Geometria do meio fio de encontro"}
    confirmed_by: "Barbosa 3.2.4.1"
  - id: Barbosa 3.2.5.1
    title: {en: "Proportions of a housed joint", pt: "Geometria da ligação em rebaixo"}
    confirmed_by: "Barbosa 3.2.5.1"
  - id: Barbosa 3.3.1.1
    title: {en: "Proportions of a half-lap scarf", pt: "Geometria da união a meio fio"}
    confirmed_by: "Barbosa 3.3.1.1"
  - id: Barbosa 3.3.2.1
    title: {en: "Proportions of a stub-tenon splice", pt: "Geometria da união com macho"}
    confirmed_by: "Barbosa 3.3.2.1"
  - id: Barbosa 3.3.3.1
    title: {en: "Proportions of a bridle splice", pt: "Geometria da união com respiga e mecha"}
    confirmed_by: "Barbosa 3.3.3.1"
  - id: Barbosa 3.3.4.1
    title: {en: "Proportions of a hooked or keyed scarf", pt: "Geometria da união a meio fio com entalhe"}
    confirmed_by: "Barbosa 3.3.4.1"
  - id: Barbosa 3.3.5.1
    title: {en: "Proportions of a splayed keyed scarf", pt: "Geometria do entalhe com ângulo e batente"}
    confirmed_by: "Barbosa 3.3.5.1"
  - id: Barbosa 4.2.2.3
    title: {en: "Place and reinforcement of scarfs", pt: "Localização e reforço de empalmes"}
    confirmed_by: "Barbosa 4.2.2.3"
