CORE-000267/negative/01: AEDECOD is Required, so its blanks are reported once, as blank Required values.
CORE-000268/negative/02: AE record 7 has a blank AEDECOD, which is reported as a blank Required value and is no second term for the code of record 6.
CORE-000295/negative/01: LBSTREFC is "ABC", and LBSTREFN is only for a reference result that is a number.
CORE-000542/negative/01: VS lacks the Expected variable VSSTRESN, which is reported once and not on each record.
CORE-000699/negative/01: FA record 21 is not done and has no unit, which is not a second unit.
CORE-000732/negative/01: EGSTRESC "+8" is the number 8, which EGSTRESN holds.
CORE-000889/positive/01: The range of LB record 3, from +2 to +1, is inverted; CDISC's pattern misses numbers with a plus sign.
