clauses:
  - id: Barbosa (6)
    title: {en: "Notch face, Swiss and Spanish", pt: "Face do entalhe, métodos suíço e espanhol"}
    confirmed_by: "Barbosa (6)"
  - id: Barbosa (7)
    title: {en: "Strength at an angle, Swiss and Spanish", pt: "Resistência oblíqua, métodos suíço e espanhol"}
    confirmed_by: "Barbosa (7)"
  - id: Barbosa (8)
    title: {en: "Seat, Swiss and Spanish", pt: "Base do entalhe, métodos suíço e espanhol"}
    confirmed_by: "Barbosa (8)"
  - id: Barbosa (9)
    title: {en: "Heel shear, Swiss", pt: "Corte do talão, método suíço"}
    confirmed_by: "Barbosa (9)"
  - id: Barbosa (11)
    title: {en: "Face that bisects the angle", pt: "Face na bissetriz"}
    confirmed_by: "Barbosa (11)"
  - id: Barbosa (12)
    title: {en: "Strength at an angle, German", pt: "Resistência oblíqua, método alemão"}
    confirmed_by: "Barbosa (12)"
  - id: Barbosa (13)
    title: {en: "Heel shear, German", pt: "Corte do talão, método alemão"}
    confirmed_by: "Barbosa (13)"
  - id: Barbosa (15)
    title: {en: "Force on the seat, Descamps", pt: "Força na base do entalhe, Descamps"}
    confirmed_by: "Barbosa (15)"
  - id: Barbosa (16)
    title: {en: "Notch face, Descamps", pt: "Face do entalhe, Descamps"}
    confirmed_by: "Barbosa (16)"
  - id: Barbosa (18)
    title: {en: "Seat, Descamps", pt: "Base do entalhe, Descamps"}
    confirmed_by: "Barbosa (18)"
  - id: Barbosa (19)
    title: {en: "Bearing length of the seat", pt: "Comprimento comprimido da base"}
    confirmed_by: "Barbosa (19)"
  - id: Barbosa (21)
    title: {en: "Heel shear, Descamps", pt: "Corte do talão, Descamps"}
    confirmed_by: "Barbosa (21)"
  - id: Barbosa (22)
    title: {en: "Force square to the face", pt: "Força normal à face"}
    confirmed_by: "Barbosa (22)"
  - id: Barbosa (24)
    title: {en: "Thrust along the tie", pt: "Impulso ao longo da linha"}
    confirmed_by: "Barbosa (24)"
  - id: Barbosa (25)
    title: {en: "Force across the tie, as corrected", pt: "Força normal à linha, corrigida"}
    confirmed_by: "Barbosa (25)"
  - id: Barbosa (26)
    title: {en: "Notch face, Spanish guide", pt: "Face do entalhe, guia espanhol"}
    confirmed_by: "Barbosa (26)"
  - id: Barbosa (27)
    title: {en: "Seat, Spanish guide", pt: "Base do entalhe, guia espanhol"}
    confirmed_by: "Barbosa (27)"
  - id: Barbosa (28)
    title: {en: "Heel shear, Spanish guide", pt: "Corte do talão, guia espanhol"}
    confirmed_by: "Barbosa (28)"
  - id: Barbosa (67)
    title: {en: "Screws that carry the thrust", pt: "Parafusos que recebem o impulso"}
    confirmed_by: "Barbosa (67)"
  - id: Barbosa (68)
    title: {en: "Screws with the heel's own shear", pt: "Parafusos com o corte do próprio talão"}
    confirmed_by: "Barbosa (68)"
  - id: Barbosa (69)
    title: {en: "Heel strap", pt: "Braçadeira"}
    confirmed_by: "Barbosa (69)"
  - id: Barbosa Table 4
    title: {en: "Dutch method", pt: "Método holandês"}
    confirmed_by: "Barbosa Table 4"
  - id: Barbosa Table 5
    title: {en: "National geometric limits", pt: "Limites geométricos nacionais"}
    confirmed_by: "Barbosa Table 5"
  - id: Soares (2.28)
    title: {en: "Effective heel length", pt: "Comprimento eficaz do talão"}
    confirmed_by: "Soares (2.28)"
  - id: Soares (2.46)
    title: {en: "Notch face, French", pt: "Face do entalhe, método francês"}
    confirmed_by: "Soares (2.46)"
  - id: Soares (2.47)
    title: {en: "Heel shear, French", pt: "Corte do talão, método francês"}
    confirmed_by: "Soares (2.47)"
  - id: Soares (2.50)
    title: {en: "Seat, French", pt: "Base do entalhe, método francês"}
    confirmed_by: "Soares (2.50)"
  - id: Soares (2.52)
    title: {en: "Length of the seat, French", pt: "Comprimento da base, método francês"}
    confirmed_by: "Soares (2.52)"
  - id: Soares (2.58)
    title: {en: "Heel shear, Spanish", pt: "Corte do talão, método espanhol"}
    confirmed_by: "Soares (2.58)"
  - id: Soares (2.72)
    title: {en: "Notch faces, draft Eurocode 5", pt: "Faces do entalhe, proposta de Eurocódigo 5"}
    confirmed_by: "Soares (2.72)"
  - id: Soares (2.73)
    title: {en: "Resistance of a notch face", pt: "Resistência da face do entalhe"}
    confirmed_by: "Soares (2.73)"
  - id: Soares (2.76)
    title: {en: "Seat, draft Eurocode 5", pt: "Base do entalhe, proposta de Eurocódigo 5"}
    confirmed_by: "Soares (2.76)"
  - id: Soares (2.77)
    title: {en: "Length of the seat, as corrected", pt: "Comprimento da base, corrigido"}
    confirmed_by: "Soares (2.77)"
  - id: Soares (2.78)
    title: {en: "Heel shear, draft Eurocode 5", pt: "Corte do talão, proposta de Eurocódigo 5"}
    confirmed_by: "Soares (2.78)"
  - id: Soares (2.80)
    title: {en: "Share of the front tooth", pt: "Parcela do dente anterior"}
    confirmed_by: "Soares (2.80)"
  - id: Soares (2.81)
    title: {en: "Lower shear plane, as corrected", pt: "Plano de corte inferior, corrigido"}
    confirmed_by: "Soares (2.81)"
  - id: Soares 2.7.1
    title: {en: "French rules", pt: "Regras francesas"}
    confirmed_by: "Soares 2.7.1"
  - id: Soares 2.7.3
    title: {en: "Italian rules", pt: "Regras italianas"}
    confirmed_by: "Soares 2.7.3"
  - id: Soares 2.8
    title: {en: "Draft Eurocode 5 rules", pt: "Regras da proposta de Eurocódigo 5"}
    confirmed_by: "Soares 2.8"
