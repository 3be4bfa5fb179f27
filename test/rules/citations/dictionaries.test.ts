import { dictionaryOf, LOINC, MEDDRA, MEDRT, SNOMED, UNII, WHODRUG } from '../../support/dictionaries.js';
import { testCitations } from './cases.js';

const dictionaries = {
  meddra: (await dictionaryOf('meddra', MEDDRA)).meddra,
  whodrug: (await dictionaryOf('whodrug', WHODRUG)).whodrug,
  loinc: (await dictionaryOf('loinc', LOINC)).loinc,
  unii: (await dictionaryOf('unii', UNII)).unii,
  medrt: (await dictionaryOf('medrt', MEDRT)).medrt,
  snomed: (await dictionaryOf('snomed', SNOMED)).snomed,
};
const TS = 'TS: TSPARMCD | TSVAL | TSVALCD | TSVCDREF';

testCitations(
  `
SD0008,FDAB003 AE 1 = AE: AEDECOD; Gout
SD0008C AE 1 = AE: AEDECOD; HEAD PAIN
SD1114 MH 1 = MH: MHBODSYS; Joints
SD1114C MH 1 = MH: MHBODSYS; NERVE CONDITIONS
SD1344 CM 1 = CM: CMDECOD; TEA
SD1345 CM 1 = CM: CMCLAS; DRINKS
SD1346 CM 1 = CM: CMCLASCD; Z99
SD2007 AE 1 = AE: AEPTCD; 99
SD2008 AE 1 = AE: AELLT; Gout
SD2008C AE 1 = AE: AELLT; SORE HEAD
SD2009 AE 1 = AE: AELLTCD; 99
SD2010 AE 1 = AE: AEHLT; Joints
SD2010C AE 1 = AE: AEHLT; PAINS NEC
SD2011 AE 1 = AE: AEHLTCD; 99
SD2012 AE 1 = AE: AEHLGT; Joints
SD2012C AE 1 = AE: AEHLGT; NERVE SIGNS
SD2013 AE 1 = AE: AEHLGTCD; 99
SD2014 AE 1 = AE: AEBDSYCD; 99
SD2015 CE 1 = CE: CESOC; Joints
SD2015C AE 1 = AE: AESOC; NERVE CONDITIONS
SD2016 AE 1 = AE: AESOCCD; 99
SD2250 TS 1 = ${TS}; CURTRT | TEA | AAAAA11111 | UNII
SD2251 TS 1 = ${TS}; CURTRT | CALMAZINE | X | UNII
SD2252 TS 1 = ${TS}; CURTRT | TONICOL | AAAAA11111 | UNII
SD2253 TS 1 = ${TS}; COMPTRT | TEA | AAAAA11111 | UNII
SD2254 TS 1 = ${TS}; COMPTRT | CALMAZINE | X | UNII
SD2255 TS 1 = ${TS}; COMPTRT | TONICOL | AAAAA11111 | UNII
SD2257 TS 1 = ${TS}; INDIC | Gout | 9000011 | SNOMED
SD2258 TS 1 = ${TS}; INDIC | Wakefulness | 1 | SNOMED
SD2259 TS 1 = ${TS}; INDIC | Wakefulness | 9000022 | SNOMED
SD2260 TS 1 = ${TS}; TRT | TEA | AAAAA11111 | UNII
SD2261 TS 1 = ${TS}; TRT | CALMAZINE | X | UNII
SD2262 TS 1 = ${TS}; TRT | TONICOL | AAAAA11111 | UNII
SD2263 TS 1 = ${TS}; PCLAS | Drinks | N0000900001 | MED-RT
SD2264 TS 1 = ${TS}; PCLAS | Calming Agent | N1 | MED-RT
SD2265 TS 1 = ${TS}; PCLAS | Calming Agent | N0000900002 | MED-RT
SD2267 TS 1 = ${TS}; TDIGRP | Gout | 9000011 | SNOMED
SD2268 TS 1 = ${TS}; TDIGRP | Wakefulness | 1 | SNOMED
SD2269 TS 1 = ${TS}; TDIGRP | Wakefulness | 9000022 | SNOMED
SD2285 LB 1 = LB: LBLOINC; 1-1
`,
  { dictionaries },
);
