import { expect, it } from 'vitest';
import { alarms } from './alarms.js';

const STUDY = {
  DM: `USUBJID | SUBJID | RFSTDTC | RFENDTC | SITEID | AGE | AGEU | SEX | RACE | ARMCD | ARM | ACTARMCD | ACTARM | COUNTRY
    01 | 01 | 2019-05-02 | 2019-08-10 | 1 | 31 | YEARS | M | WHITE | A | Stent | A | Stent | DEU`,
  DI: `SPDEVID | DISEQ | DIPARMCD | DIPARM | DIVAL
    D1 | 1 | DEVTYPE | Device Type | Stent
    D1 | 2 | SERIAL | Serial Number | 4471
    D2 | 1 | DEVTYPE | Device Type | Stent`,
  DO: `SPDEVID | DOSEQ | DOTESTCD | DOTEST | DOORRES | DOORRESU
    D1 | 1 | SIZE | Size | 3 | mm`,
  DT: `SPDEVID | DTSEQ | DTTERM | DTPARTY | DTPRTYID | DTDTC | DTSTDTC
    D1 | 1 | Shipped | SITE | 1 | | 2019-04-20
    D2 | 1 | Shipped | SITE | 1 | | 2019-04-20`,
  DE: `USUBJID | SPDEVID | DESEQ | DETERM | DEDECOD | DESTDTC | DEENDTC
    | D2 | 1 | Torn package | Packaging Problem | 2019-04-22 |
    01 | D1 | 1 | Slow to expand | Activation Problem | 2019-05-02 | 2019-05-02`,
  SUPPDE: `RDOMAIN | USUBJID | SPDEVID | IDVAR | IDVARVAL | QNAM | QLABEL | QVAL | QORIG
    DE | | D2 | DESEQ | 1 | DERETURN | Returned to Maker | Y | CRF`,
  DR: `USUBJID | SPDEVID
    01 | D1`,
  DX: `USUBJID | SPDEVID | DXSEQ | DXTRT | DXSTDTC
    01 | D1 | 1 | Stent | 2019-05-02`,
  APDM: `APID | RSUBJID | SREL | SEX
    A1 | 01 | MOTHER, BIOLOGICAL | F`,
  APMH: `APID | MHSEQ | RSUBJID | SREL | MHTERM | MHPRESP | MHOCCUR | MHSTDTC
    A1 | 1 | 01 | MOTHER, BIOLOGICAL | DIABETES | Y | Y | 1990
    A2 | 1 | 01 | FATHER, BIOLOGICAL | DIABETES | Y | N |`,
  SQAPMH: `RDOMAIN | APID | IDVAR | IDVARVAL | QNAM | QLABEL | QVAL | QORIG
    APMH | A1 | MHSEQ | 1 | MHONSAGE | Age at Onset | 40 | CRF`,
  MH: `USUBJID | MHSEQ | MHLNKID | MHTERM | MHSTDTC
    01 | 1 | 1 | ANGINA | 2017`,
  FAMH: `USUBJID | FASEQ | FALNKID | FATESTCD | FATEST | FAOBJ | FAORRES | FASTRESC | VISITNUM | FADTC
    01 | 1 | 1 | SEV | Severity/Intensity | ANGINA | MILD | MILD | 1 | 2019-04-28`,
  FACE: `USUBJID | FASEQ | FATESTCD | FATEST | FAOBJ | FAORRES | FASTRESC | VISITNUM | FADTC
    01 | 2 | OCCUR | Occurrence Indicator | BRUISING | N | N | 2 | 2019-05-03`,
  SUPPFACE: `RDOMAIN | USUBJID | IDVAR | IDVARVAL | QNAM | QLABEL | QVAL | QORIG
    FA | 01 | FASEQ | 2 | FACOLBY | Collected By | NURSE | CRF`,
  XW: `USUBJID | XWSEQ | XWTESTCD | XWTEST | XWORRES | XWORRESU | XWSTRESC | XWSTRESN | XWSTRESU | VISITNUM | XWDTC
    01 | 1 | STEPS | Daily Steps | 5400 | | 5400 | 5400 | | 2 | 2019-05-03`,
  RELREC: `RDOMAIN | USUBJID | IDVAR | IDVARVAL | RELTYPE | RELID
    MH | | MHLNKID | | ONE | 1
    FAMH | | FALNKID | | MANY | 1
    DI | | SPDEVID | | MANY | 2
    DE | | SPDEVID | | MANY | 2`,
};

it.each(['sdtmig-3.2', 'sdtmig-3.3', 'sdtmig-3.4'])(
  'raises no alarm on devices, associated persons, split and custom domains in %s',
  (guide) => expect(alarms(guide, STUDY)).toEqual([]),
);
