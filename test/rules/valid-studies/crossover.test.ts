import { expect, it } from 'vitest';
import { alarms } from './alarms.js';

const STUDY = {
  DM: `USUBJID | SUBJID | RFSTDTC | RFENDTC | RFXSTDTC | RFXENDTC | SITEID | AGE | AGEU | SEX | RACE | ARMCD | ARM | ACTARMCD | ACTARM | COUNTRY
    01 | 01 | 2016-05-02T08:00 | 2016-05-10 | 2016-05-02T08:00 | 2016-05-09T08:00 | 1 | 31 | YEARS | M | WHITE | AB | Fed-Fasted | AB | Fed-Fasted | GBR
    02 | 02 | | | | | 1 | 28 | YEARS | F | WHITE | AB | Fed-Fasted | NOTTRT | Not Treated | GBR`,
  TE: `ETCD | ELEMENT | TESTRL | TEENRL | TEDUR
    FED | Fed | Dose after a meal | | P1D
    REST | Rest | A day after the dose | Next dose |
    FAST | Fasted | Dose while fasting | | P1D`,
  TA: `ARMCD | ARM | TAETORD | ETCD | ELEMENT | EPOCH
    AB | Fed-Fasted | 1 | FED | Fed | TREATMENT
    AB | Fed-Fasted | 2 | REST | Rest | WASHOUT
    AB | Fed-Fasted | 3 | FAST | Fasted | TREATMENT`,
  SE: `USUBJID | SESEQ | ETCD | ELEMENT | SESTDTC | SEENDTC | TAETORD | EPOCH
    01 | 1 | FED | Fed | 2016-05-02T08:00 | 2016-05-03 | 1 | TREATMENT
    01 | 2 | REST | Rest | 2016-05-03 | 2016-05-09T08:00 | 2 | WASHOUT
    01 | 3 | FAST | Fasted | 2016-05-09T08:00 | 2016-05-10 | 3 | TREATMENT`,
  EX: `USUBJID | EXSEQ | EXTRT | EXDOSE | EXDOSU | EXDOSFRQ | EPOCH | EXSTDTC | EXENDTC
    01 | 1 | DRUG A | 50 | mg | ONCE | TREATMENT | 2016-05-02T08:00 | 2016-05-02T08:00
    01 | 2 | DRUG A | 50 | mg | ONCE | TREATMENT | 2016-05-09T08:00 | 2016-05-09T08:00`,
  PC: `USUBJID | PCSEQ | PCGRPID | PCTESTCD | PCTEST | PCORRES | PCORRESU | PCSTRESC | PCSTRESN | PCSTRESU | PCSPEC | VISITNUM | PCDTC | PCENDTC | PCTPT | PCTPTNUM | PCELTM | PCTPTREF | PCRFTDTC
    01 | 1 | P1 | DRUGA | Drug A | <0.1 | ng/mL | <0.1 | | ng/mL | PLASMA | 2 | 2016-05-02T07:45 | | PREDOSE | 0 | -PT15M | PERIOD 1 DOSE | 2016-05-02T08:00
    01 | 2 | P1 | DRUGA | Drug A | 5.40 | ng/mL | 5.40 | 5.4 | ng/mL | PLASMA | 2 | 2016-05-02T09:30 | | 1.5H | 1.5 | PT1.5H | PERIOD 1 DOSE | 2016-05-02T08:00
    01 | 3 | U1 | DRUGA | Drug A | 240 | ng/mL | 240 | 240 | ng/mL | URINE | 2 | 2016-05-02T08:00 | 2016-05-02T14:00 | 0-6H | 6 | PT6H | PERIOD 1 DOSE | 2016-05-02T08:00
    01 | 4 | U1 | PH | pH | 5.5 | | 5.5 | 5.5 | | URINE | 2 | 2016-05-02T08:00 | 2016-05-02T14:00 | 0-6H | 6 | PT6H | PERIOD 1 DOSE | 2016-05-02T08:00`,
  PP: `USUBJID | PPSEQ | PPGRPID | PPTESTCD | PPTEST | PPCAT | PPORRES | PPORRESU | PPSTRESC | PPSTRESN | PPSTRESU | PPSPEC | PPRFTDTC
    01 | 1 | P1 | CMAX | Max Conc | Drug A | 5.4 | ng/mL | 5.4 | 5.4 | ng/mL | PLASMA | 2016-05-02T08:00
    01 | 2 | P1 | R2ADJ | R Squared Adjusted | Drug A | 0.98 | | 0.98 | 0.98 | | PLASMA | 2016-05-02T08:00
    01 | 3 | P2 | CMAX | Max Conc | Drug A | 7.1 | ng/mL | 7.1 | 7.1 | ng/mL | PLASMA | 2016-05-09T08:00`,
  RELREC: `RDOMAIN | USUBJID | IDVAR | IDVARVAL | RELTYPE | RELID
    PC | 01 | PCGRPID | P1 | | A
    PP | 01 | PPSEQ | 1 | | A
    PP | 01 | PPSEQ | 2 | | A`,
  EG: `USUBJID | EGSEQ | EGTESTCD | EGTEST | EGORRES | EGORRESU | EGSTRESC | EGSTRESN | EGSTRESU | VISITNUM | EGDTC
    01 | 1 | QTAG | QT Interval, Aggregate | 402 | msec | 402 | 402 | msec | 2 | 2016-05-02T07:30
    01 | 2 | QTAG | QT Interval, Aggregate | 398 | msec | 398 | 398 | msec | 2 | 2016-05-02T07:32
    01 | 3 | STSTWUW | ST Segment, T wave, and U wave | ST DEPRESSION | | ST DEPRESSION | | | 2 | 2016-05-02T07:32
    01 | 4 | STSTWUW | ST Segment, T wave, and U wave | T WAVE INVERSION | | T WAVE INVERSION | | | 2 | 2016-05-02T07:32`,
};

it('raises no alarm on a crossover study of pharmacokinetics in SDTMIG 3.2', () => {
  expect(alarms('sdtmig-3.2', STUDY)).toEqual([]);
});
