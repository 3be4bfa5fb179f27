CORE-000139/negative/01: Record 4 has CMENDTC 2013----14, which is malformed rather than incomplete, so it gets the format finding and no study day finding.
CORE-000141/negative/02: Records 1 and 3 have a blank VSTPTNUM, which is a finding of its own and no rival to the number of record 4; records 5 and 6 are reported.
CORE-000142/negative/02: The differing VSELTM is "10", which is no duration, so it gets the format finding and stays out of the comparison.
CORE-000711/negative/01: Record 2 starts on 2018-11-06T12:00 and ends on 2018-11-06, which is in order at their shared precision.
CORE-000714/negative/01: Record 6 starts on 2018-04-17 and ends in 2018-04, which is in order at their shared precision.
CORE-000718/negative/01: The results of the negative and positive cases are swapped, so none is expected although AE 8, SE 1 and SV 2 start after they end.
CORE-000866/negative/01: Record 6 starts in 2018-11 and ends in 2018, which is in order at their shared precision.
CORE-000864/negative/01: SM has SMENDY and no SMENDTC, like the six datasets that are expected, and is reported with them.
