# Weights are in kN/m² of the layer's own surface. Those from "asna judgement" are model-labelled nominal
# values: weigh the real covering where a verdict is close, or where the wind may lift it.
weights:
  - {id: clay-tiles, load: 0.5, source: asna judgement nominal weights, synonyms: [telha marselha, telha lusa],
     name: {en: interlocking clay tiles on battens, pt: telha cerâmica de encaixe sobre ripado}}
  - {id: curved-tiles, load: 0.7, source: asna judgement nominal weights, synonyms: [telha de canudo],
     name: {en: curved clay tiles on battens, pt: telha de canudo sobre ripado}}
  - {id: mortared-tiles, load: 1.2, source: asna judgement nominal weights, synonyms: [telhado mouriscado],
     name: {en: curved clay tiles bedded in mortar, pt: telha de canudo argamassada}}
  - {id: slates, load: 0.4, source: asna judgement nominal weights, synonyms: [ardósia, lousa],
     name: {en: slates on battens, pt: ardósia sobre ripado}}
  - {id: fibre-cement, load: 0.2, source: asna judgement nominal weights, synonyms: [fibrocimento],
     name: {en: fibre-cement sheets, pt: chapas de fibrocimento}}
  - {id: metal-sheets, load: 0.1, source: asna judgement nominal weights,
     name: {en: metal sheets, pt: chapas metálicas}}
  - {id: roof-framing, load: 0.2, source: asna judgement nominal weights,
     name: {en: common rafters and purlins, pt: varas e madres}}
  - {id: boarding, load: 0.125, source: Silvestre 5.4.1, synonyms: [forro, guarda-pó],
     name: {en: 25 mm boarding, pt: tabuado de 25 mm}}
  - {id: insulation, load: 0.05, source: asna judgement nominal weights,
     name: {en: thermal insulation, pt: isolamento térmico}}
  - {id: plaster-ceiling, load: 0.4, source: asna judgement nominal weights, synonyms: [estuque],
     name: {en: lath and plaster ceiling, pt: teto de estuque sobre fasquiado}}
  - {id: plasterboard-ceiling, load: 0.15, source: asna judgement nominal weights,
     name: {en: plasterboard ceiling, pt: teto de gesso cartonado}}
  - {id: tiles-on-screed, load: 1.0, source: asna judgement nominal weights,
     name: {en: floor tiles on a 40 mm screed, pt: ladrilho sobre betonilha de 40 mm}}
  - {id: light-partitions, load: 0.5, source: asna judgement nominal weights, synonyms: [tabiques],
     name: {en: light partitions, pt: divisórias leves}}

# The recommended values: q_k in kN/m², Q_k in kN. ψ is from EN 1990 Table A1.1.
uses:
  - {id: A, q_k: 2.0, Q_k: 2.0, psi_0: 0.7, psi_2: 0.3, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: dwelling, pt: habitação}}
  - {id: B, q_k: 3.0, Q_k: 4.5, psi_0: 0.7, psi_2: 0.3, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: office, pt: escritório}}
  - {id: C1, q_k: 3.0, Q_k: 4.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: room with tables, pt: sala com mesas}}
  - {id: C2, q_k: 4.0, Q_k: 4.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: room with fixed seats, pt: sala com assentos fixos}}
  - {id: C3, q_k: 5.0, Q_k: 4.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: museum or hall, pt: museu ou átrio}}
  - {id: C4, q_k: 5.0, Q_k: 7.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: dance hall or stage, pt: salão de dança ou palco}}
  - {id: C5, q_k: 5.0, Q_k: 4.5, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: large crowds, pt: grandes multidões}}
  - {id: D1, q_k: 4.0, Q_k: 4.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: shop, pt: loja}}
  - {id: D2, q_k: 5.0, Q_k: 7.0, psi_0: 0.7, psi_2: 0.6, duration: medium, source: EN 1991-1-1 Table 6.2,
     name: {en: department store, pt: grande armazém}}
  - {id: E1, q_k: 7.5, Q_k: 7.0, psi_0: 1.0, psi_2: 0.8, duration: long, source: EN 1991-1-1 Table 6.4,
     name: {en: storage, pt: armazenamento}}
  - {id: H, q_k: 0.4, Q_k: 1.0, psi_0: 0, psi_2: 0, duration: short, source: EN 1991-1-1 Table 6.10,
     name: {en: roof maintenance, pt: manutenção da cobertura}}

# The categories of the Portuguese national annex, in m.
terrains:
  - {id: I, z_0: 0.005, z_min: 1, source: Silvestre 8.1, name: {en: coast, pt: zona costeira}}
  - {id: II, z_0: 0.05, z_min: 3, source: EN 1991-1-4 Table NA-4.1, name: {en: open country, pt: campo aberto}}
  - {id: III, z_0: 0.3, z_min: 8, source: EN 1991-1-4 Table NA-4.1, name: {en: village or suburb, pt: aldeia ou subúrbio}}
  - {id: IV, z_0: 1.0, z_min: 15, source: EN 1991-1-4 Table NA-4.1, name: {en: city, pt: cidade}}
