import { expect, it } from 'vitest';
import { alarms } from './alarms.js';

const STUDY = {
  DM: `USUBJID | SUBJID | RFSTDTC | RFENDTC | SITEID | AGE | AGEU | SEX | RACE | ARMCD | ARM | COUNTRY
    01 | 01 | 2009-03-10 | 2009-04-07 | 1 | 61 | YEARS | F | WHITE | A | Drug A | USA
    02 | 02 | 2009-03-12 | 2009-03-20 | 1 | 58 | YEARS | UNDIFFERENTIATED | ASIAN | P | Placebo | USA
    03 | 03 | | | 2 | 70 | YEARS | M | WHITE | SCRNFAIL | Screen Failure | CAN`,
  SUPPDM: `RDOMAIN | USUBJID | IDVAR | IDVARVAL | QNAM | QLABEL | QVAL | QORIG | QEVAL
    DM | 01 | | | ITT | Intent to Treat Population Flag | Y | DERIVED | CLINICAL STUDY SPONSOR
    DM | 01 | | | SAFETY | Safety Population Flag | Y | DERIVED | CLINICAL STUDY SPONSOR`,
  TS: `TSSEQ | TSPARMCD | TSPARM | TSVAL
    1 | AGEMIN | Planned Minimum Age of Subjects | 18
    1 | AGEMAX | Planned Maximum Age of Subjects | No upper limit
    1 | LENGTH | Trial Length | 4 weeks
    1 | PLANSUB | Planned Number of Subjects | About 120
    1 | INDIC | Trial Indication | Hypertension
    1 | RANDOM | Trial is Randomized | Y`,
  TA: `ARMCD | ARM | TAETORD | ETCD | ELEMENT | TABRANCH | EPOCH
    A | Drug A | 1 | SCRN | Screen | Randomized to A | SCREENING
    A | Drug A | 2 | A | Drug A | | TREATMENT
    P | Placebo | 1 | SCRN | Screen | Randomized to placebo | SCREENING
    P | Placebo | 2 | P | Placebo | | TREATMENT`,
  TV: `VISITNUM | VISIT | VISITDY | TVSTRL
    1 | SCREENING | -7 | Consent
    2 | BASELINE | 1 | First dose
    3 | WEEK 4 | 29 | Four weeks after the first dose
    99 | EARLY TERMINATION | | Withdrawal`,
  SV: `USUBJID | VISITNUM | VISIT | VISITDY | SVSTDTC | SVENDTC
    01 | 1 | SCREENING | -7 | 2009-03-03 | 2009-03-03
    01 | 1.1 | UNSCHEDULED 1.1 | | 2009-03-05 | 2009-03-05
    01 | 2 | BASELINE | 1 | 2009-03-10 | 2009-03-10
    01 | 2.1 | BASELINE RETEST | | 2009-03-12 | 2009-03-12
    01 | 3 | WEEK 4 | 29 | 2009-04-07 | 2009-04-07
    02 | 2 | BASELINE | 1 | 2009-03-12 | 2009-03-12
    02 | 99 | EARLY TERMINATION | | 2009-03-20 | 2009-03-20`,
  DS: `USUBJID | DSSEQ | DSTERM | DSDECOD | DSCAT | DSSTDTC
    01 | 1 | COMPLETED | COMPLETED | DISPOSITION EVENT | 2009-04-07
    02 | 1 | RASH | ADVERSE EVENT | DISPOSITION EVENT | 2009-03-20
    03 | 1 | SCREEN FAILURE | SCREEN FAILURE | DISPOSITION EVENT | 2009-03-04`,
  EX: `USUBJID | EXSEQ | EXTRT | EXDOSE | EXDOSU | EXSTDTC | EXENDTC
    01 | 1 | DRUG A | 50 | mg | 2009-03-10 | 2009-04-07
    02 | 1 | PLACEBO | 0 | mg | 2009-03-12 | 2009-03-19`,
  AE: `USUBJID | AESEQ | AETERM | AEDECOD | AEBODSYS | AESEV | AESER | AEREL | AEOUT | AEDTC | AESTDTC | AEENDTC | AEENRF
    01 | 1 | HEADACHE | Headache | Nervous system disorders | MILD | N | REMOTE | NOT RECOVERED/NOT RESOLVED | 2009-03-12 | 2009-03-11 | |
    01 | 2 | HEADACHE | Headache | Nervous system disorders | MILD | N | REMOTE | RECOVERED/RESOLVED | 2009-04-07 | 2009-03-11 | 2009-03-25 |
    02 | 1 | RASH | Rash | Skin and subcutaneous tissue disorders | SEVERE | N | PROBABLE | UNKNOWN | 2009-03-20 | 2009-03 | | U`,
  CM: `USUBJID | CMSEQ | CMTRT | CMDOSTXT | CMDOSU | CMSTDTC | CMENDTC | CMSTRF | CMENRTPT | CMENTPT
    01 | 1 | ASPIRIN | 100-200 | mg | 2001 | | | U | LAST VISIT
    01 | 2 | IBUPROFEN | UNK | | | 2009-03 | U | |`,
  LB: `USUBJID | LBSEQ | LBTESTCD | LBTEST | LBORRES | LBORRESU | LBSTRESC | LBSTRESN | LBSTRESU | LBSTAT | VISITNUM | VISIT | LBDTC
    01 | 1 | BUN | Blood Urea Nitrogen | 14 | mg/dL | 4.998 | 4.998 | mmol/L | | 1.1 | UNSCHEDULED 1.1 | 2009-03-05T09:10
    01 | 2 | GLUC | Glucose | <40 | mg/dL | <2.2 | | mmol/L | | 2.1 | BASELINE RETEST | 2009-03-12T08:00
    02 | 1 | GLUC | Glucose | | | | | | NOT DONE | 99 | EARLY TERMINATION | 2009-03-20`,
  SUPPLB: `RDOMAIN | USUBJID | IDVAR | IDVARVAL | QNAM | QLABEL | QVAL | QORIG | QEVAL
    LB | 01 | LBSEQ | 2.0 | LBCLSIG | Clinically Significant | Y | CRF | INVESTIGATOR`,
  PE: `USUBJID | PESEQ | PETESTCD | PETEST | PEORRES | PESTRESC | VISITNUM | PEDTC
    01 | 1 | SKIN | Skin | ACNE | ACNE | 1 | 2009-03-03
    01 | 2 | SKIN | Skin | DERMATITIS | DERMATITIS | 1 | 2009-03-03`,
  QS: `USUBJID | QSSEQ | QSTESTCD | QSTEST | QSCAT | QSORRES | QSSTRESC | QSSTRESN | QSSTAT | QSDRVFL | VISITNUM | QSDTC
    01 | 1 | SLEEP1 | Trouble Sleeping | SLEEP | OFTEN | 3 | 3 | | | 2 | 2009-03-10
    01 | 2 | SLEEP2 | Early Waking | SLEEP | | | | NOT DONE | | 2 | 2009-03-10
    01 | 3 | SLEEPTOT | Total Score | SLEEP | | 6 | 6 | | Y | 2 | 2009-03-10`,
};

it('raises no alarm on a study of SDTMIG 3.1.2, in the terminology of its day', () => {
  expect(alarms('sdtmig-3.1.2', STUDY)).toEqual([]);
});
